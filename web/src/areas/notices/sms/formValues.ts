import type { Schema } from "@/api/client";
import { countryName } from "../countries";

export interface Price {
  code: string;
  dollars: string;
}

export function toFormValues(settings: Schema<"SmsSettings">) {
  return {
    monthly_budget_usd: String(settings.monthly_budget_usd),
    segments_per_second: String(settings.segments_per_second),
    daily_texts: String(settings.daily_texts),
    daily_texts_per_person: String(settings.daily_texts_per_person),
    countries: settings.countries
      .map(({ code, price_mills }): Price => ({ code, dollars: (price_mills / 1000).toFixed(3) }))
      .sort((a, b) => countryName(a.code).localeCompare(countryName(b.code))),
  };
}

export function toRequest(values: ReturnType<typeof toFormValues>): Schema<"SmsSettings"> {
  return {
    monthly_budget_usd: Number(values.monthly_budget_usd),
    segments_per_second: Number(values.segments_per_second),
    daily_texts: Number(values.daily_texts),
    daily_texts_per_person: Number(values.daily_texts_per_person),
    countries: values.countries.map(({ code, dollars }) => ({
      code,
      price_mills: Math.round(Number(dollars) * 1000),
    })),
  };
}
