import { Paper, Stack } from "@mantine/core";
import type { ReactNode } from "react";

/** The surface on which a page's content stands. */
export function Panel({ labelledBy, children }: { labelledBy?: string; children: ReactNode }) {
  return (
    <Paper component="section" aria-labelledby={labelledBy} withBorder p={{ base: "md", sm: "lg" }}>
      <Stack>{children}</Stack>
    </Paper>
  );
}
