import type { Schema } from "@/api/client";

interface Step {
  title: string;
  advice: string;
  href: string;
  module?: Schema<"Module">;
  optional?: boolean;
}

type StepId = NonNullable<Schema<"Home">["setup"]>[number]["step"];

const STEPS: Record<StepId, Step> = {
  alliance: {
    title: "Set the alliance",
    advice: "Nobody can register until you say whose pilots belong.",
    href: "/admin/membership",
    module: "alliance",
  },
  character: {
    title: "Add your own character",
    advice: "It shows that the login at EVE Online works, and gives you your tag.",
    href: "/account",
    module: "alliance",
  },
  two_factor: {
    title: "Switch on two-factor login",
    advice: "Your account can do everything, so a password should not be enough.",
    href: "/account/security",
  },
  member_list: {
    title: "Import the member list",
    advice: "Pilots then find their roles and divisions waiting when they register.",
    href: "/admin/move-in",
    module: "alliance",
    optional: true,
  },
  people: {
    title: "Bring in the first people",
    advice: "Send them this site's address to register, or add them yourself.",
    href: "/admin/members",
  },
  roles: {
    title: "Grant the first roles",
    advice: "Name your leaders and fleet commanders, who can then do the rest.",
    href: "/roles",
    module: "alliance",
  },
  board: {
    title: "Make the first forum board",
    advice: "The forum is empty until there is one.",
    href: "/admin/forum",
    module: "alliance",
  },
  voice: {
    title: "Connect Mumble or Discord",
    advice: "Access to voice then follows membership.",
    href: "/admin/voice",
    module: "alliance",
    optional: true,
  },
  texts: {
    title: "Check the limits on texts",
    advice: "Choose the countries and the budget. Ticked once a text has gone out.",
    href: "/admin/sms",
    optional: true,
  },
  collection: {
    title: "Make the first collection",
    advice: "The library keeps its files and pages in collections.",
    href: "/admin/collections",
    module: "library",
  },
  terms: {
    title: "Set the terms for Services",
    advice: "Choose the currency and the price. Ticked once there is Stripe, or any credit.",
    href: "/admin/service-terms",
    module: "services",
    optional: true,
  },
};

/** Whether each step is done. One that could not be checked is left out. */
export type Progress = Partial<Record<StepId, boolean>>;

export function stepsFor(modules: Schema<"Module">[]): (Step & { id: StepId })[] {
  return Object.entries<Step>(STEPS)
    .map(([id, step]) => ({ ...step, id: id as StepId }))
    .filter(({ module }) => !module || modules.includes(module));
}

export function isFinished(modules: Schema<"Module">[], progress: Progress): boolean {
  return stepsFor(modules).every(({ id, optional }) => optional || progress[id]);
}
