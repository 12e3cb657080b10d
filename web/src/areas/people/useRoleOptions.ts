import { useQuery } from "@tanstack/react-query";
import { accountRolesQuery } from "./queries";

/** The roles that an account can hold without a character, as the choices of a field. */
export function useRoleOptions() {
  return useQuery({
    ...accountRolesQuery,
    select: ({ items }) => items.map(({ role, name }) => ({ value: role, label: name })),
  });
}

export type RoleOptions = NonNullable<ReturnType<typeof useRoleOptions>["data"]>;
