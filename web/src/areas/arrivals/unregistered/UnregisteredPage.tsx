import { NativeSelect } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Fragment } from "react";
import { useCharacters } from "@/areas/membership/characters/useCharacters";
import { organisationLabel } from "@/areas/membership/organisation";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { useUrlParam } from "@/ui/useUrlParam";
import { memberListsQuery } from "../queries";
import { PilotsSection } from "./PilotsSection";
import { ReadingSection } from "./ReadingSection";

export default function UnregisteredPage() {
  const lists = useQuery(memberListsQuery);
  const characters = useCharacters();
  const [chosen, setChosen] = useUrlParam("corporation");
  return (
    <Page
      title="Not registered"
      lead="The pilots of a corporation who are on no account here. Alts count as pilots."
    >
      <Loaded query={lists}>
        {({ items }) => (
          <Loaded query={characters}>
            {({ items: own }) => {
              const listOf = (id: unknown) => items.find((one) => one.corporation.id === id);
              const home = own.find(({ main }) => main)?.corporation.id;
              const list = listOf(Number(chosen)) ?? listOf(home) ?? items[0];
              if (!list) {
                const advice = "An administrator names the alliance under Membership.";
                return <Empty title="No corporation is known yet" advice={advice} />;
              }
              return (
                <>
                  {items.length > 1 && (
                    <NativeSelect
                      label="Corporation"
                      maw="24rem"
                      data={items.map(({ corporation }) => ({
                        value: String(corporation.id),
                        label: organisationLabel(corporation),
                      }))}
                      value={String(list.corporation.id)}
                      onChange={(event) => setChosen(event.currentTarget.value)}
                    />
                  )}
                  <Fragment key={list.corporation.id}>
                    <ReadingSection list={list} own={own} />
                    <PilotsSection list={list} />
                  </Fragment>
                </>
              );
            }}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
