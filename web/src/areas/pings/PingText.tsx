import { Text } from "@mantine/core";

/** Spacing and invisible characters are a copy's marks, so it is shown exactly as it is. */
export function PingText({ children }: { children: string }) {
  return (
    <Text component="blockquote" style={{ whiteSpace: "pre-wrap" }}>
      {children}
    </Text>
  );
}
