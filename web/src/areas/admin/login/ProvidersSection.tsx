import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useRoleOptions } from "@/areas/people/useRoleOptions";
import { Disclosure } from "@/ui/Disclosure";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { providersQuery } from "../queries";
import { ProviderAddresses } from "./ProviderAddresses";
import { ProviderRow } from "./ProviderRow";
import { NEW_PROVIDER, providerPath } from "./providersApi";

export function ProvidersSection() {
  const query = useQuery(providersQuery);
  const roles = useRoleOptions().data ?? [];
  return (
    <Section
      title="Identity providers"
      lead="Each is a button on the login page. Its groups set a person's roles at every login."
      aside={
        <Button component={Link} href={providerPath(NEW_PROVIDER)} variant="default">
          Add a provider
        </Button>
      }
    >
      <Loaded query={query}>
        {(setup) => (
          <>
            <FilteredList
              label="Identity providers"
              placeholder="Name or domain"
              items={setup.providers}
              textOf={({ name, domains }) => [name, ...domains].join(" ")}
              empty={{
                title: "No provider yet",
                advice: "Add one to let staff log in with their work account.",
              }}
            >
              {(provider) => <ProviderRow key={provider.id} provider={provider} roles={roles} />}
            </FilteredList>
            <Disclosure summary="What a provider must be told">
              <ProviderAddresses setup={setup} />
            </Disclosure>
          </>
        )}
      </Loaded>
    </Section>
  );
}
