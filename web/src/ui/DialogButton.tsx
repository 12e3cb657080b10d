import { Button, Modal, type ButtonProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { ReactNode } from "react";

interface Props extends ButtonProps {
  title: string;
  /** Mounted anew at each opening, so a form in it starts fresh. */
  dialog: (close: () => void) => ReactNode;
}

/** A button that opens a small form. */
export function DialogButton({ title, dialog, ...button }: Props) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" {...button} onClick={open} />
      <Modal
        opened={opened}
        onClose={close}
        title={title}
        withCloseButton={false}
        centered
        padding="lg"
      >
        {dialog(close)}
      </Modal>
    </>
  );
}
