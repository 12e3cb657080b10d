import { Text } from "@mantine/core";
import { formatCountdown } from "@/ui/timeFormats";
import { useNow } from "@/ui/useNow";
import { useMe } from "./me";

export function LoginCountdown() {
  const left = Date.parse(useMe().login_expires_at) - useNow(1000);
  return (
    <Text role="timer" size="xs" c="dimmed" ta="right" flex="none">
      Login ends in{" "}
      <Text
        span
        inherit
        display={{ base: "block", xs: "inline" }}
        style={{ fontVariantNumeric: "tabular-nums" }}
      >
        {formatCountdown(left)}
      </Text>
    </Text>
  );
}
