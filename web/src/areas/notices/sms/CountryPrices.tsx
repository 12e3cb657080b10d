import { CloseButton, Group, NativeSelect, SimpleGrid, Text, TextInput } from "@mantine/core";
import { ErrorNotice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { allCountries, countryName, countryOptions } from "../countries";
import type { Price } from "./formValues";

const COUNTRIES = countryOptions(allCountries());

interface Props {
  prices: Price[];
  error: Error | null;
  onChange: (prices: Price[]) => void;
}

export function CountryPrices({ prices, error, onChange }: Props) {
  const others = COUNTRIES.filter(({ value }) => !prices.some(({ code }) => code === value));
  return (
    <Section
      title="Countries"
      lead="Texts go to these and to no other. Give the price of one segment in US dollars."
    >
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl" verticalSpacing="xs">
        {prices.map(({ code, dollars }, index) => (
          <Group key={code} gap="xs" wrap="nowrap">
            <Text size="sm" flex={1}>
              {countryName(code)}
            </Text>
            <TextInput
              aria-label={`Price for ${countryName(code)}`}
              type="number"
              min={0.001}
              max={5}
              step={0.001}
              required
              leftSection="$"
              w="8.5rem"
              value={dollars}
              onChange={(event) =>
                onChange(prices.with(index, { code, dollars: event.currentTarget.value }))
              }
            />
            <CloseButton
              size="lg"
              aria-label={`Remove ${countryName(code)}`}
              onClick={() => onChange(prices.toSpliced(index, 1))}
            />
          </Group>
        ))}
      </SimpleGrid>
      <NativeSelect
        aria-label="Add a country"
        maw="20rem"
        data={[{ value: "", label: "Add a country…" }, ...others]}
        value=""
        onChange={(event) =>
          onChange([...prices, { code: event.currentTarget.value, dollars: "" }])
        }
      />
      <ErrorNotice error={error} />
    </Section>
  );
}
