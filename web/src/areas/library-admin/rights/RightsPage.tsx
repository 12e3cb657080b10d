import { useQuery } from "@tanstack/react-query";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { setupQuery } from "../queries";
import { RightsGrid } from "./RightsGrid";

export default function RightsPage() {
  const query = useQuery(setupQuery);
  return (
    <Page title="Access rights" lead="A tick gives a person a collection. It takes effect at once.">
      <Panel>
        <Loaded query={query}>
          {({ collections }) =>
            collections.length > 0 ? (
              <RightsGrid collections={collections} />
            ) : (
              <Empty title="No collection yet" advice="Add one under Collections first." />
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}
