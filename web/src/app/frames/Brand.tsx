import { Group, Text, UnstyledButton } from "@mantine/core";
import { Link } from "wouter";
import { SITE } from "@/session/site";
import mark from "../mark.svg";

export function Brand() {
  return (
    <UnstyledButton component={Link} href="/" miw={0} mr="auto">
      <Group gap="xs" wrap="nowrap">
        <img src={mark} alt="" width={30} height={30} />
        <Text fw={650} truncate>
          {SITE.name}
        </Text>
      </Group>
    </UnstyledButton>
  );
}
