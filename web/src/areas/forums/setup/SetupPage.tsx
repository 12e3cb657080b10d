import { useQuery } from "@tanstack/react-query";
import { DialogButton } from "@/ui/DialogButton";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { forumSetupQuery } from "../queries";
import { CategoryForm } from "./CategoryForm";
import { CategorySection } from "./CategorySection";

export default function SetupPage() {
  const setup = useQuery(forumSetupQuery);
  const categories = setup.data?.categories;
  const add = categories && (
    <DialogButton
      variant="filled"
      title="Add a category"
      dialog={(close) => <CategoryForm categories={categories} onClose={close} />}
    >
      Add a category
    </DialogButton>
  );
  return (
    <Page
      title="Forum boards"
      lead="Changes hold at once. Administrators too read only what a board's lists give them."
      actions={add}
    >
      <Loaded query={setup}>
        {(setup) =>
          setup.categories.length > 0 ? (
            setup.categories.map((category) => (
              <CategorySection key={category.id} setup={setup} category={category} />
            ))
          ) : (
            <Empty title="No categories yet" advice="Add a category, and then its boards." />
          )
        }
      </Loaded>
    </Page>
  );
}
