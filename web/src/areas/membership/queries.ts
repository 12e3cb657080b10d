import { queryOptions } from "@tanstack/react-query";
import { read } from "@/api/reads";

export const charactersQuery = read("/api/me/characters");

// A form that started from cached settings would undo another administrator's change.
export const settingsQuery = queryOptions({ ...read("/api/admin/membership"), gcTime: 0 });

export const healthQuery = queryOptions({ ...read("/api/admin/health"), refetchInterval: 5000 });
