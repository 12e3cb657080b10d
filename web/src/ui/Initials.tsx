import { Avatar } from "@mantine/core";

export function Initials({ name }: { name: string }) {
  return <Avatar name={name} color="brand" radius="md" aria-hidden />;
}
