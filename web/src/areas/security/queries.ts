import { read } from "@/api/reads";

export const securityQuery = read("/api/me/security");
