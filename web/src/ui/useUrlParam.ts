import { navigate, useSearch } from "wouter/use-browser-location";

/** State that lives in the address, so that it survives a reload, a shared link and a new login. */
export function useUrlParam(name: string): [string, (value: string) => void] {
  const value = new URLSearchParams(useSearch()).get(name) ?? "";

  function setValue(next: string) {
    const url = new URL(location.href);
    if (next) url.searchParams.set(name, next);
    else url.searchParams.delete(name);
    navigate(url, { replace: true });
  }

  return [value, setValue];
}
