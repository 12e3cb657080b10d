import { EmptyState } from "@mantine/core";
import { SearchX } from "lucide-react";

export interface EmptyText {
  title: string;
  advice: string;
}

export function Empty({ title, advice }: EmptyText) {
  return (
    <EmptyState
      role="status"
      py="lg"
      size="sm"
      icon={<SearchX />}
      title={title}
      description={advice}
    />
  );
}
