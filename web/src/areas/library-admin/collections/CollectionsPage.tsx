import { useQuery } from "@tanstack/react-query";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { setupQuery } from "../queries";
import { CollectionForm } from "./CollectionForm";
import { CollectionRow } from "./CollectionRow";

export default function CollectionsPage() {
  const query = useQuery(setupQuery);
  const loaded = query.data;
  const addButton = loaded && (
    <DialogButton
      variant="filled"
      title="Add a collection"
      dialog={(close) => <CollectionForm setup={loaded} onClose={close} />}
    >
      Add a collection
    </DialogButton>
  );
  return (
    <Page
      title="Collections"
      lead="Each holds files and pages for those who have a right to it."
      actions={addButton}
    >
      <Panel>
        <Loaded query={query}>
          {(setup) => (
            <FilteredList
              label="Collections"
              placeholder="Name or description"
              items={setup.collections}
              textOf={({ name, description }) => `${name} ${description}`}
              empty={{ title: "No collection yet", advice: "Add one for each product or topic." }}
            >
              {(collection) => (
                <CollectionRow key={collection.id} setup={setup} collection={collection} />
              )}
            </FilteredList>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
