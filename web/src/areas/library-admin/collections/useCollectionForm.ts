import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useForm } from "@/ui/useForm";

export function useCollectionForm(saved: Schema<"Collection"> | undefined, onSaved: () => void) {
  const [collection] = useState(() => saved?.id ?? crypto.randomUUID());
  const refresh = useRefresh("/api/admin/collections");
  return useForm({
    initial: {
      name: saved?.name ?? "",
      description: saved?.description ?? "",
      audiences: saved?.audiences ?? [],
      hasTest: Boolean(saved?.test),
      "test.image": saved?.test?.image ?? "",
      "test.command": saved?.test?.command ?? "",
      "test.minutes": String(saved?.test?.minutes ?? 10),
      "test.runs_per_day": String(saved?.test?.runs_per_day ?? 20),
    },
    send({ name, description, audiences, hasTest, ...values }) {
      const test = {
        image: values["test.image"],
        command: values["test.command"],
        minutes: Number(values["test.minutes"]),
        runs_per_day: Number(values["test.runs_per_day"]),
      };
      return api.PUT("/api/admin/collections/{collection}", {
        params: { path: { collection } },
        body: { name, description, audiences, test: hasTest ? test : null },
      });
    },
    onSuccess: () => refresh().then(onSaved),
  });
}

export type CollectionFormState = ReturnType<typeof useCollectionForm>;
