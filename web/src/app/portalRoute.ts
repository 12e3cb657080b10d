import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { AnyQuery } from "@/api/preload";
import type { Audience } from "@/session/me";
import type { Address } from "./address";

/** The headings of the navigation, from the top. Links without one come before them. */
export const NAV_GROUPS = ["Fleet command", "Leadership", "Staff", "Administration"] as const;

export interface PortalRoute {
  /** May hold parameters, as in `/ops/:id`. Mails link to these, so they must not change. */
  path: string;
  audience: Audience;
  /** Lists the page in the navigation. */
  nav?: { label: string; icon: LucideIcon; group?: (typeof NAV_GROUPS)[number] };
  /** Shows the page without the navigation, in a card or at full width. Public pages get a card. */
  frame?: "card" | "wide";
  page: () => Promise<{ default: ComponentType }>;
  /** Every query that the page makes as it opens. They start together with `/api/me`. */
  reads: (address: Address) => (AnyQuery | false)[];
}
