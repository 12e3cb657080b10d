import { useDisclosure } from "@mantine/hooks";
import { useState } from "react";
import { hasCode } from "@/api/problem";
import { useRefresh } from "@/api/queryClient";
import { ConfirmDialog, type Confirmation } from "@/ui/ConfirmDialog";
import { ChangeList } from "./ChangeList";
import type { Plan, PlannedRequest } from "./personApi";

interface Proposal extends Pick<Confirmation, "question" | "confirmLabel" | "destructive"> {
  send: PlannedRequest;
}

export type Propose = (proposal: Proposal) => Promise<void>;

/** `propose` asks the server what a request would change, and `dialog` has that confirmed. */
export function useProposal() {
  const refresh = useRefresh("/api/admin/people/{id}", "/api/me");
  const [opened, { open, close }] = useDisclosure();
  const [shown, setShown] = useState<{ proposal: Proposal; plan: Plan }>();

  async function show(proposal: Proposal) {
    const plan = await proposal.send();
    setShown({ proposal, plan });
    return plan;
  }

  const propose: Propose = async (proposal) => {
    const { changes } = await show(proposal);
    if (changes.length > 0) return open();
    // Perhaps someone else has done it, and the page is behind.
    await refresh();
    throw new Error("Nothing would change.");
  };

  async function confirm(proposal: Proposal, plan: Plan) {
    try {
      await proposal.send(plan.confirmation);
    } catch (error) {
      if (!hasCode(error, "confirmation_stale")) throw error;
      await show(proposal);
      throw new Error(
        "This account has changed meanwhile, so nothing was done. The list is now up to date: look at it again.",
        { cause: error },
      );
    }
  }

  // Always mounted, as a dialog that is born open cannot hand the focus back.
  const dialog = (
    <ConfirmDialog
      question={shown?.proposal.question ?? ""}
      confirmLabel={shown?.proposal.confirmLabel ?? ""}
      destructive={shown?.proposal.destructive}
      consequence={shown && <ChangeList changes={shown.plan.changes} />}
      action={() => shown && confirm(shown.proposal, shown.plan)}
      onSuccess={refresh}
      opened={opened}
      onClose={close}
    />
  );
  return { propose, dialog };
}
