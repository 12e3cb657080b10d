import type { PortalRoute } from "@/app/portalRoute";
import { CODE_STEP, SETUP_STEP } from "@/session/loginSteps";
import { securityQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/account/security",
    audience: "member",
    page: () => import("./SecurityPage"),
    reads: () => [securityQuery],
  },
  {
    path: CODE_STEP,
    audience: "anyone",
    page: () => import("./twoFactor/CodePage"),
    reads: () => [],
  },
  {
    path: SETUP_STEP,
    audience: "logged_in",
    frame: "card",
    page: () => import("./twoFactor/RequiredSetupPage"),
    reads: () => [],
  },
];
