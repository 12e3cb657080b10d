import { UserRound } from "lucide-react";
import { readTogether } from "@/api/preload";
import type { PortalRoute } from "@/app/portalRoute";
import { ownBluesQuery } from "@/areas/blues/queries";
import { charactersQuery } from "@/areas/membership/queries";
import { noticesQuery, phoneCountriesQuery } from "@/areas/notices/queries";
import { lookoutsQuery } from "@/areas/relay/queries";
import { ownRolesQuery } from "@/areas/roles/queries";
import { connectionsQuery } from "@/areas/services/queries";
import { ownVoiceQuery } from "@/areas/voice/queries";
import {
  emailLinkQuery,
  linkToken,
  registrationQuery,
  resetLinkQuery,
  ssoChoicesQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/login",
    audience: "anyone",
    page: () => import("./login/LoginPage"),
    reads: () => [ssoChoicesQuery],
  },
  {
    path: "/sso/callback",
    audience: "anyone",
    page: () => import("./sso/SsoCallbackPage"),
    reads: () => [],
  },
  {
    path: "/reset",
    audience: "anyone",
    page: () => import("./reset/ResetPage"),
    reads: () => [linkToken() !== "" && resetLinkQuery(linkToken())],
  },
  {
    path: "/register",
    audience: "anyone",
    page: () => import("./registration/RegisterPage"),
    reads: () => [registrationQuery, phoneCountriesQuery],
  },
  {
    path: "/verify",
    audience: "anyone",
    page: () => import("./VerifyPage"),
    reads: () => [emailLinkQuery(linkToken())],
  },
  {
    path: "/account",
    audience: "logged_in",
    nav: { label: "Account Manager", icon: UserRound },
    page: () => import("./manager/AccountPage"),
    reads: () =>
      readTogether("/api/me/overview", {
        characters: charactersQuery,
        roles: ownRolesQuery,
        notices: noticesQuery,
        phone_countries: phoneCountriesQuery,
        blues: ownBluesQuery,
        voice: ownVoiceQuery,
        lookouts: lookoutsQuery,
        connections: connectionsQuery,
      }),
  },
];
