import { Button } from "@mantine/core";
import { LockKeyhole } from "lucide-react";
import { Link } from "wouter";
import { BluesSection } from "@/areas/blues/own/BluesSection";
import { CharactersSection } from "@/areas/membership/characters/CharactersSection";
import { isByAdministrator } from "@/areas/membership/characters/standing";
import { SuspensionNotice } from "@/areas/membership/characters/SuspensionNotice";
import { MailBlockNotice } from "@/areas/notices/MailBlockNotice";
import { PhoneSection } from "@/areas/notices/PhoneSection";
import { PingChoicesSection } from "@/areas/notices/PingChoicesSection";
import { LookoutsSection } from "@/areas/relay/own/LookoutsSection";
import { CeoGrantNotice } from "@/areas/roles/CeoGrantNotice";
import { OwnRolesSection } from "@/areas/roles/OwnRolesSection";
import { ConnectionsSection } from "@/areas/services/users/ConnectionsSection";
import { VoiceSections } from "@/areas/voice/own/VoiceSections";
import { useMe } from "@/session/me";
import { hasModule } from "@/session/site";
import { Page } from "@/ui/Page";
import { Day } from "@/ui/Time";
import { Chapters } from "./Chapters";
import { DeleteSection } from "./DeleteSection";
import { EmailSection } from "./EmailSection";
import { ProfileSection } from "./ProfileSection";

const PROFILE = (
  <>
    <ProfileSection />
    <EmailSection />
    <ConnectionsSection />
    <DeleteSection />
  </>
);

const CHAPTERS = [
  {
    id: "characters",
    label: "Characters",
    content: (
      <>
        <CharactersSection />
        <OwnRolesSection />
      </>
    ),
  },
  { id: "voice", label: "Voice", content: <VoiceSections /> },
  {
    id: "pings",
    label: "Pings",
    content: (
      <>
        <PhoneSection />
        <PingChoicesSection />
      </>
    ),
  },
  { id: "blues", label: "Blues", content: <BluesSection /> },
  { id: "lookouts", label: "Lookouts", content: <LookoutsSection /> },
  { id: "profile", label: "Profile", content: PROFILE },
];

export default function AccountPage() {
  const me = useMe();
  const hasAlliance = hasModule("alliance");
  const lead = (
    <>
      {me.name} · {me.administrator && "Administrator · "}Registered <Day at={me.created_at} />
    </>
  );
  const security = !me.suspension && (
    <Button
      component={Link}
      href="/account/security"
      variant="default"
      leftSection={<LockKeyhole size={16} />}
    >
      Security
    </Button>
  );
  return (
    <Page title="Account Manager" lead={lead} actions={security}>
      {me.suspension ? (
        <>
          <SuspensionNotice suspension={me.suspension} />
          {hasAlliance && !isByAdministrator(me.suspension.reason) && <CharactersSection />}
          <DeleteSection />
        </>
      ) : (
        <>
          <CeoGrantNotice />
          <MailBlockNotice />
          {hasAlliance && me.alliance_member ? (
            <Chapters chapters={CHAPTERS} />
          ) : (
            <>
              {hasAlliance && <CharactersSection />}
              <OwnRolesSection />
              <PhoneSection />
              {PROFILE}
            </>
          )}
        </>
      )}
    </Page>
  );
}
