import { useMutation } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { api, body, type Schema } from "@/api/client";
import { hasCode } from "@/api/problem";
import { useRefresh } from "@/api/queryClient";
import { readSheet, type Sheet } from "@/areas/library-admin/sheets/readSheet";
import { createNamesake, isNew, LEAVE_BEHIND, meaningsOf } from "./meanings";
import type { Edits, Group, Report } from "./meanings";

export interface Outcome {
  sheet: Sheet;
  report: Report;
  /** The dry run that was confirmed no longer held, and this is a new one. */
  renewed?: boolean;
}

/** The steps of an import. Each dry run asks the game, so edits gather until the next. */
export function usePilotImport() {
  const refresh = useRefresh("/api/admin/reservations", "/api/me");
  const [outcome, setOutcome] = useState<Outcome>();
  const [edits, setEdits] = useState<Edits>(new Map());
  // A step that failed halfway must not create the same again.
  const created = useRef(new Set<string>());
  const { mutate, error, isPending } = useMutation({
    mutationFn: (step: () => Promise<Outcome>) => step(),
    async onSuccess(reached) {
      if (reached.report.applied) await refresh();
      setOutcome(reached);
      setEdits(new Map());
      created.current.clear();
    },
  });

  function choose(file: File) {
    setOutcome(undefined);
    mutate(async () => send(await readSheet(file), []));
  }

  function edit({ name, audience }: Group, choice: string) {
    const next = new Map(edits).set(name, choice);
    if (choice === (audience ?? LEAVE_BEHIND)) next.delete(name);
    setEdits(next);
  }

  async function preview({ sheet, report }: Outcome) {
    for (const [name, choice] of edits) {
      if (!isNew(choice) || created.current.has(name)) continue;
      await createNamesake(name, choice);
      created.current.add(name);
    }
    return send(sheet, meaningsOf(report.groups, edits));
  }

  return {
    outcome,
    edits,
    error,
    pending: isPending,
    choose,
    edit,
    preview: (shown: Outcome) => mutate(() => preview(shown)),
    confirm: (shown: Outcome) => mutate(() => apply(shown)),
  };
}

export type PilotImport = ReturnType<typeof usePilotImport>;

async function apply({ sheet, report }: Outcome): Promise<Outcome> {
  const meanings = meaningsOf(report.groups);
  try {
    return await send(sheet, meanings, report.confirmation);
  } catch (error) {
    if (!hasCode(error, "confirmation_stale")) throw error;
    return { ...(await send(sheet, meanings)), renewed: true };
  }
}

async function send(
  sheet: Sheet,
  meanings: Schema<"GroupMeaning">[],
  confirmation?: string,
): Promise<Outcome> {
  const request = { body: { file: sheet.base64, meanings, confirmation } };
  return { sheet, report: await body(api.POST("/api/admin/pilot-imports", request)) };
}
