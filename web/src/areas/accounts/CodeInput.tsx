import { TextInput, type TextInputProps } from "@mantine/core";

export function CodeInput(props: TextInputProps) {
  return (
    <TextInput
      label="8-digit code"
      description="The link in the mail works too. Both last an hour."
      inputMode="numeric"
      autoComplete="one-time-code"
      maxLength={32}
      required
      {...props}
    />
  );
}
