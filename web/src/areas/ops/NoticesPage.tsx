import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { CALENDAR } from "./labels";
import { ChoicesSection } from "./notices/ChoicesSection";
import { FeedSection } from "./notices/FeedSection";
import { WebhookSection } from "./notices/WebhookSection";
import { opOptionsQuery } from "./queries";

export default function NoticesPage() {
  const options = useQuery(opOptionsQuery);
  return (
    <Page
      title="Notices and feed"
      lead="Hear of an op when it is declared, changed or cancelled, and before it starts."
      trail={[CALENDAR]}
    >
      <Loaded query={options}>
        {(options) => (
          <>
            <ChoicesSection options={options} />
            <WebhookSection isSet={options.has_webhook} failedAt={options.webhook_failed_at} />
            <FeedSection exists={options.has_feed} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
