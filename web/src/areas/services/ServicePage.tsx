import { Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Redirect, useParams } from "wouter";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { TabLinks } from "@/ui/TabLinks";
import { BillingTab } from "./billing/BillingTab";
import { CallsTab } from "./calls/CallsTab";
import { KeysTab } from "./keys/KeysTab";
import { SERVICES, TEAM_ROLES } from "./labels";
import { OverviewTab } from "./overview/OverviewTab";
import { serviceQuery } from "./queries";
import { ReviewTab } from "./review/ReviewTab";
import type { Service } from "./servicesApi";
import { SettingsTab } from "./settings/SettingsTab";
import { Switcher } from "./Switcher";
import { TeamTab } from "./team/TeamTab";

// Mails and Stripe link to these paths, so they must not change.
const TABS = [
  { path: "", label: "Overview", content: OverviewTab },
  { path: "/settings", label: "Settings", content: SettingsTab },
  { path: "/review", label: "Review", content: ReviewTab },
  { path: "/team", label: "Team", content: TeamTab },
  { path: "/keys", label: "Keys", content: KeysTab },
  { path: "/billing", label: "Billing", content: BillingTab },
  { path: "/calls", label: "Calls", content: CallsTab },
];

export default function ServicePage() {
  const params = useParams<{ id: string; tab?: string }>();
  const query = useQuery(serviceQuery(params.id));
  const home = `/services/${params.id}`;
  const tab = TABS.find(({ path }) => path === (params.tab ? `/${params.tab}` : ""));
  if (!tab) return <Redirect to={home} replace />;

  return (
    <Found query={query} noun="Service" home={SERVICES}>
      {(service) => (
        <Page
          title={service.name}
          lead={describe(service)}
          trail={[SERVICES]}
          actions={service.role && <Switcher service={service} tabPath={tab.path} />}
        >
          <TabLinks
            label="Service"
            places={TABS.map(({ path, label }) => ({ label, href: home + path }))}
            current={home + tab.path}
          />
          {/* What was typed or shown for one Service must not carry over to the next. */}
          <Stack key={service.id} gap="lg">
            <tab.content service={service} />
          </Stack>
        </Page>
      )}
    </Found>
  );
}

function describe({ published, in_review, role }: Service): string {
  return [
    published ? "In production" : "Sandbox only",
    in_review && "In review",
    role ? `You are a ${TEAM_ROLES[role]}` : "You see it as staff",
  ]
    .filter(Boolean)
    .join(" · ");
}
