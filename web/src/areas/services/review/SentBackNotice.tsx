import { useInfiniteQuery } from "@tanstack/react-query";
import { Notice } from "@/ui/Notice";
import { Prose } from "@/ui/Prose";
import { submissionsQuery } from "../queries";

export function SentBackNotice({ service }: { service: string }) {
  const verdict = useInfiniteQuery(submissionsQuery(service)).data?.items[0]?.verdict;
  if (verdict?.outcome !== "sent_back") return null;
  return (
    <Notice tone="warning" title={`${verdict.by} sent the last submission back`}>
      <Prose>{verdict.comments ?? ""}</Prose>
    </Notice>
  );
}
