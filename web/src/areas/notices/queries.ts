import { queryOptions } from "@tanstack/react-query";
import { read } from "@/api/reads";

// A form that started from cached choices could undo an unsubscription.
export const noticesQuery = queryOptions({ ...read("/api/me/notices"), gcTime: 0 });

export const phoneCountriesQuery = read("/api/phone-countries");

// A form that started from cached settings would undo another administrator's change.
export const smsQuery = queryOptions({ ...read("/api/admin/sms"), gcTime: 0 });
