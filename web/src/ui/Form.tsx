import { Button, Group, Stack, Text } from "@mantine/core";
import { useEffect, useRef, type ReactNode } from "react";
import { ErrorNotice } from "./Notice";
import type { FormState } from "./useForm";

interface Props {
  form: FormState;
  submitLabel: string;
  /** Shown beside the button after a success. */
  successText?: string;
  /** Stretches the button, for a page that is nothing but this form. */
  wide?: boolean;
  /** Takes the place of `form.submit`, for a form that asks first. */
  onSubmit?: () => void;
  onCancel?: () => void;
  children: ReactNode;
}

export function Form({
  form,
  submitLabel,
  successText,
  wide,
  onSubmit = form.submit,
  onCancel,
  children,
}: Props) {
  const element = useRef<HTMLFormElement>(null);

  // On a phone the field at fault may be off screen.
  useEffect(() => {
    const name = form.fieldError?.field;
    if (name) element.current?.querySelector<HTMLElement>(`[name="${name}"]`)?.focus();
  }, [form.fieldError]);

  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Stack>
        {children}
        <ErrorNotice error={form.formError} />
        <Group gap="sm" grow={wide}>
          <Button type="submit" size={wide ? "md" : "sm"} loading={form.pending}>
            {submitLabel}
          </Button>
          {onCancel && (
            <Button variant="default" size={wide ? "md" : "sm"} onClick={onCancel}>
              Cancel
            </Button>
          )}
          {successText && (
            <Text role="status" size="sm" c="dimmed">
              {form.succeeded && successText}
            </Text>
          )}
        </Group>
      </Stack>
    </form>
  );
}
