import { Select, type SelectProps } from "@mantine/core";

export const BROWSER_TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function TimeZoneSelect(props: SelectProps & { value: string }) {
  // Browsers differ in the names that they list, so the stored one may be missing.
  const zones = new Set(["UTC", ...Intl.supportedValuesOf("timeZone"), props.value]);
  return (
    <Select
      label="Time zone"
      data={[...zones].map((zone) => ({ value: zone, label: zone.replaceAll("_", " ") }))}
      searchable
      selectFirstOptionOnChange
      allowDeselect={false}
      nothingFoundMessage="No such zone. Try the nearest capital."
      comboboxProps={{ keepMounted: false }}
      onFocus={(event) => event.currentTarget.select()}
      {...props}
    />
  );
}
