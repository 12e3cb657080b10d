import type { Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { decide } from "./queueApi";
import { RefusalForm } from "./RefusalForm";

interface Props {
  blue: Schema<"Blue">;
  /** Whether managers confirm what is done in the game, because no contact list is read. */
  byHand: boolean;
}

export function Decisions({ blue, byHand }: Props) {
  const refresh = useRefresh("/api/blues");
  const { name, state } = blue;
  const sending = (action: Schema<"BlueAction">) => ({
    action: () => decide(blue, { action }),
    onSuccess: refresh,
  });

  if (state.stage === "pending") {
    return (
      <>
        <ActionButton variant="light" size="xs" {...sending("approve")}>
          Approve
        </ActionButton>
        <DialogButton
          size="xs"
          title={`Refuse ${name}?`}
          dialog={(close) => <RefusalForm blue={blue} onClose={close} />}
        >
          Refuse
        </DialogButton>
      </>
    );
  }
  if (state.stage === "removal_due") {
    return (
      byHand && (
        <ConfirmButton
          variant="light"
          size="xs"
          confirm={{
            question: `Is the standing of ${name} removed?`,
            consequence: "The request is erased, so nothing will remind you of it again.",
            confirmLabel: "It is removed",
            ...sending("confirm_removed"),
          }}
        >
          Confirm removed
        </ConfirmButton>
      )
    );
  }
  return (
    <>
      {byHand && state.stage !== "blue" && (
        <ActionButton variant="light" size="xs" {...sending("confirm_set")}>
          Confirm set
        </ActionButton>
      )}
      <ConfirmButton
        size="xs"
        confirm={{
          question: `Revoke the standing of ${name}?`,
          consequence:
            "It becomes due for removal in the game. Its owner can ask again after that.",
          confirmLabel: "Revoke",
          ...sending("revoke"),
        }}
      >
        Revoke
      </ConfirmButton>
    </>
  );
}
