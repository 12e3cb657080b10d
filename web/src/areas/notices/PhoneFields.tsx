import {
  NativeSelect,
  TextInput,
  type NativeSelectProps,
  type TextInputProps,
} from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { ErrorText } from "@/ui/ErrorText";
import { countryOptions } from "./countries";
import { phoneCountriesQuery } from "./queries";

export function PhoneInput(props: TextInputProps) {
  return <TextInput label="Phone number" type="tel" autoComplete="tel" maxLength={40} {...props} />;
}

export function CountrySelect({ value, error, ...select }: NativeSelectProps & { value: string }) {
  const countries = useQuery(phoneCountriesQuery);
  const codes = countries.data?.items ?? [];
  return (
    <NativeSelect
      label="Country of the number"
      description="Texts can go to these countries only."
      data={[{ value: "", label: "Choose a country" }, ...countryOptions(codes)]}
      value={codes.includes(value) ? value : ""}
      error={error ?? (countries.error && <ErrorText error={countries.error} />)}
      {...select}
    />
  );
}
