import { useMutation, useQueryClient, type InfiniteData } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Schema } from "@/api/client";

type Person = Schema<"RightsRow">;

interface Tick {
  collection: string;
  granted: boolean;
}

/** A person's own rights. A tick shows at once, and is taken back if it cannot be saved. */
export function useOwnRights({ id: account, own }: Person) {
  const queryClient = useQueryClient();
  const [unsaved, setUnsaved] = useState<Tick[]>([]);
  const [error, setError] = useState<Error | null>(null);
  const { mutate, isSuccess } = useMutation({
    // One after the other, as all of them write the same account.
    scope: { id: `rights-of-${account}` },
    mutationFn: ({ collection, granted }: Tick) =>
      api.PUT("/api/admin/collections/{collection}/people/{account}", {
        params: { path: { collection, account } },
        body: { granted },
      }),
    // A reload could lag behind, and under a filter would take away the row that has the focus.
    onSuccess: (_, tick) =>
      queryClient.setQueriesData<InfiniteData<Schema<"RightsRowPage">>>(
        { queryKey: ["/api/admin/rights"] },
        (list) => list && withTick(list, account, tick),
      ),
    onError: (failure) => setError(failure),
    // After the list has passed the saved right down, so that the box does not flicker.
    onSettled: (_, __, tick) =>
      setTimeout(() => setUnsaved((ticks) => ticks.filter((other) => other !== tick))),
  });

  function set(tick: Tick) {
    setError(null);
    setUnsaved((ticks) => [...ticks, tick]);
    mutate(tick);
  }

  const saved = isSuccess && !error && unsaved.length === 0;
  return { own: unsaved.reduce(applyTick, own), set, saved, error };
}

function applyTick(own: string[], { collection, granted }: Tick): string[] {
  const others = own.filter((id) => id !== collection);
  return granted ? [...others, collection] : others;
}

function withTick(list: InfiniteData<Schema<"RightsRowPage">>, account: string, tick: Tick) {
  const update = (person: Person) =>
    person.id === account ? { ...person, own: applyTick(person.own, tick) } : person;
  return { ...list, pages: list.pages.map((page) => ({ ...page, items: page.items.map(update) })) };
}
