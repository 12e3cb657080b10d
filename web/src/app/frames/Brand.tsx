import { Group, Text, UnstyledButton } from "@mantine/core";
import { Link } from "wouter";
import { useSite } from "@/session/site";

export function Brand() {
  return (
    <UnstyledButton component={Link} href="/" miw={0} mr="auto">
      <Group gap="xs" wrap="nowrap">
        <img src="/mark.svg" alt="" width={30} height={30} />
        <Text fw={650} truncate>
          {useSite().name}
        </Text>
      </Group>
    </UnstyledButton>
  );
}
