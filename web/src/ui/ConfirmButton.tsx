import { Button, type ButtonProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { ConfirmDialog, type Confirmation } from "./ConfirmDialog";

/** A button that asks before it acts. */
export function ConfirmButton({ confirm, ...button }: ButtonProps & { confirm: Confirmation }) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" {...button} onClick={open} />
      <ConfirmDialog {...confirm} opened={opened} onClose={close} />
    </>
  );
}
