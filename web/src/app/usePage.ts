import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useState, type ComponentType } from "react";
import { flushSync } from "react-dom";
import { matchRoute, useRouter } from "wouter";
import { preload } from "@/api/preload";
import { addressOf } from "./address";
import { importWithRetries } from "./files";
import type { PortalRoute } from "./portalRoute";

type Outcome = { route: PortalRoute; Page: ComponentType } | { route: PortalRoute; error: unknown };

/**
 * Starts a route's code and data together, without waiting for the account. Gives the page once
 * all of it has come, so that it appears in one piece and nothing on it moves.
 */
export function usePage(route: PortalRoute, path: string): ComponentType | undefined {
  const client = useQueryClient();
  const { parser } = useRouter();
  const [outcome, setOutcome] = useState<Outcome>();
  // Within one route, as between the tabs of a Service, the page stays and shows its own spinners.
  if (outcome && outcome.route !== route) setOutcome(undefined);

  useEffect(() => {
    const [, params] = matchRoute(parser, route.path, path);
    const preloads = route
      .reads(addressOf(params ?? {}, location.search))
      .flatMap((query) => (query ? preload(client, query) : []));

    let left = false;
    // A page that is cached then replaces the spinner before the browser has drawn it.
    const finish = (outcome: Outcome) => left || flushSync(() => setOutcome(outcome));
    Promise.all([importWithRetries(route.page), ...preloads.map(({ ready }) => ready)]).then(
      ([module]) => finish({ route, Page: module.default }),
      (error) => finish({ route, error }),
    );
    return () => {
      left = true;
      for (const { release } of preloads) release();
    };
  }, [client, parser, route, path]);

  if (outcome?.route !== route) return undefined;
  if ("error" in outcome) throw outcome.error;
  return outcome.Page;
}
