import { createElement, useLayoutEffect } from "react";
import { matchRoute, Route, useLocation, useRouter } from "wouter";
import { RequireCharacter } from "@/areas/membership/characters/RequireCharacter";
import { RequireLogin } from "@/session/RequireLogin";
import { Loading } from "@/ui/Loading";
import { MemberFrame } from "./frames/MemberFrame";
import { PublicFrame } from "./frames/PublicFrame";
import { NOT_FOUND, ROUTES } from "./routes";
import { usePage } from "./usePage";

/** Shows a page to anyone who is logged in: its first request gets the server's reason for a no. */
export function Router() {
  const [path] = useLocation();
  const { parser } = useRouter();
  const route = ROUTES.find((route) => matchRoute(parser, route.path, path)[0]) ?? NOT_FOUND;
  const Page = usePage(route, path);

  // Ahead of the page's own effects, which may scroll to something in it.
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
  }, [path]);

  const content = Page ? createElement(Page) : <Loading />;
  const page = (
    <Route path={route.path}>
      {route.audience === "alliance_member" ? (
        <RequireCharacter>{content}</RequireCharacter>
      ) : (
        content
      )}
    </Route>
  );
  const plain = <PublicFrame wide={route.frame === "wide"}>{page}</PublicFrame>;
  if (route.audience === "anyone") return plain;
  return <RequireLogin>{route.frame ? plain : <MemberFrame>{page}</MemberFrame>}</RequireLogin>;
}
