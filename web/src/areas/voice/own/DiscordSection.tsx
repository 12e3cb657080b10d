import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { LinkDiscordButton } from "./LinkDiscordButton";

interface Props {
  server: string;
  link: Schema<"OwnDiscord"> | null;
}

export function DiscordSection({ server, link }: Props) {
  const refresh = useRefresh("/api/me/voice");
  if (!link) {
    return (
      <Section
        title="Discord"
        lead={`Link your account to join ${server}. Your nickname and roles there are kept in step.`}
        aside={<LinkDiscordButton>Link Discord</LinkDiscordButton>}
      />
    );
  }

  const { username, on_server, ending, trouble } = link;
  const unlink = (
    <ConfirmButton
      confirm={{
        question: `Unlink ${username}?`,
        consequence: `It loses its roles on ${server}, and may be removed from that server.`,
        confirmLabel: "Unlink",
        action: () => api.DELETE("/api/me/discord"),
        onSuccess: refresh,
      }}
    >
      Unlink
    </ConfirmButton>
  );
  return (
    <Section
      title="Discord"
      lead={ending ? `Unlinking ${username}…` : `Linked to ${username}, for ${server}.`}
      aside={!ending && unlink}
    >
      {trouble && <Notice tone="warning">{trouble}</Notice>}
      {!on_server && !ending && (
        <Notice tone="info" action={<LinkDiscordButton>Join the server</LinkDiscordButton>}>
          This account is not on the server.
        </Notice>
      )}
    </Section>
  );
}
