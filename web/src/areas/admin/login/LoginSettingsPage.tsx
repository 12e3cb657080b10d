import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { safeguardsQuery } from "../queries";
import { SETTINGS_PAGE } from "./providersApi";
import { ProvidersSection } from "./ProvidersSection";
import { SafeguardsForm } from "./SafeguardsForm";

export default function LoginSettingsPage() {
  const safeguards = useQuery(safeguardsQuery);
  return (
    <Page title={SETTINGS_PAGE.label} lead="How people prove who they are.">
      <Section title="Safeguards">
        <Loaded query={safeguards}>{(saved) => <SafeguardsForm saved={saved} />}</Loaded>
      </Section>
      <ProvidersSection />
    </Page>
  );
}
