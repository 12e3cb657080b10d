import { TextInput, type TextInputProps } from "@mantine/core";

export function WholeNumberInput(props: TextInputProps) {
  return (
    <TextInput
      inputMode="numeric"
      pattern="\d+"
      title="A whole number"
      maxLength={4}
      required
      {...props}
    />
  );
}
