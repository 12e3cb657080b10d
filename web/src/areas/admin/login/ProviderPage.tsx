import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { providersQuery } from "../queries";
import { ProviderForm } from "./ProviderForm";
import { NEW_PROVIDER, SETTINGS_PAGE } from "./providersApi";

export default function ProviderPage() {
  const { id } = useParams<{ id: string }>();
  const query = useQuery(providersQuery);
  const provider = query.data?.providers.find((one) => one.id === id);
  const isNew = id === NEW_PROVIDER;
  return (
    <Page
      title={isNew ? "Add a provider" : (provider?.name ?? "Identity provider")}
      trail={[SETTINGS_PAGE]}
    >
      <Loaded query={query}>
        {(setup) =>
          isNew || provider ? (
            <ProviderForm key={id} setup={setup} provider={provider} />
          ) : (
            <Empty title="There is no such provider" advice="It may have been removed." />
          )
        }
      </Loaded>
    </Page>
  );
}
