import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { Notice } from "@/ui/Notice";
import { noticesQuery } from "./queries";

const CAUSES: Record<Schema<"MailTrouble">, string> = {
  bounce:
    "A mail to your address bounced. Mend the mailbox and resume, or change the address below.",
  complaint: "One of our mails was reported as spam from your address.",
};

export function MailBlockNotice() {
  const cause = useQuery(noticesQuery).data?.mail_blocked;
  const resume = (
    <ActionButton
      size="xs"
      action={() => api.DELETE("/api/me/mail-block")}
      onSuccess={useRefresh("/api/me/notices")}
    >
      Resume mail
    </ActionButton>
  );
  return (
    cause && (
      <Notice tone="warning" title="We have stopped mailing you" action={resume}>
        {CAUSES[cause]}
      </Notice>
    )
  );
}
