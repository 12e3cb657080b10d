import { TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useUrlParam } from "./useUrlParam";

const PARAM = "search";

/** What stands in the page's `SearchField`, once typing pauses. */
export function useSearchText(): string {
  const [typed] = useUrlParam(PARAM);
  const [settled] = useDebouncedValue(typed.trim(), 250);
  return settled;
}

export function SearchField({ label, placeholder }: { label: string; placeholder: string }) {
  const [typed, setTyped] = useUrlParam(PARAM);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={placeholder}
      leftSection={<Search size={16} />}
      maxLength={100}
      value={typed}
      onChange={(event) => setTyped(event.currentTarget.value)}
    />
  );
}
