import type { Schema } from "@/api/client";

/** The server writes these settings into the HTML, which spares every visit a request. */
export const SITE: Schema<"Site"> = JSON.parse(document.getElementById("site")?.textContent ?? "");

export function hasModule(module: Schema<"Module">): boolean {
  return SITE.modules.includes(module);
}
