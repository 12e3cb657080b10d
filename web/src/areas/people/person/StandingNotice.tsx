import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { Notice } from "@/ui/Notice";
import { Time } from "@/ui/Time";
import { restore, type Person } from "./personApi";

export function StandingNotice({ person, justAdded }: { person: Person; justAdded: boolean }) {
  const refresh = useRefresh("/api/admin/people/{id}", "/api/me");
  if (person.erased_at) {
    const restoreButton = (
      <ActionButton action={() => restore(person.id)} onSuccess={refresh}>
        Restore the account
      </ActionButton>
    );
    return (
      <Notice tone="danger" title="Deleted" action={restoreButton}>
        It can be restored as it was until <Time at={person.erased_at} />. Then it is erased.
      </Notice>
    );
  }
  if (person.suspension) {
    return (
      <Notice tone="warning" title="Suspended">
        {person.suspension}
      </Notice>
    );
  }
  return (
    justAdded && (
      <Notice tone="success">The account is made, and its temporary password is mailed.</Notice>
    )
  );
}
