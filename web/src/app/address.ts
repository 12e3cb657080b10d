/** What a page's address says about the data that the page will show. */
export interface Address {
  /** A parameter of the route's path, such as `id` of `/ops/:id`. */
  param: (name: string) => string;
  /** A filter from the query string. It is unchecked: a wrong one only wastes a request. */
  filter: <Value extends string | null = string>(name: string) => Value | undefined;
  /** What stands in the page's `SearchField`. */
  search: string;
}

export function addressOf(params: Partial<Record<string, string>>, queryString: string): Address {
  const query = new URLSearchParams(queryString);
  return {
    param: (name) => params[name] ?? "",
    filter: <Value>(name: string) => (query.get(name) || undefined) as Value | undefined,
    search: query.get("search")?.trim() ?? "",
  };
}
