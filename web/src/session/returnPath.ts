/** Pages on the way in, to which it makes no sense to return. */
const ENTRANCES = ["/login", "/register", "/verify", "/eve/callback"];

/** Where to go after a login: the wanted place if it is one of ours, and otherwise home. */
export function safeReturnPath(wanted: string | null, origin = location.origin): string {
  if (!wanted?.startsWith("/")) return "/";
  try {
    const url = new URL(wanted, origin);
    const ours = url.origin === origin && !url.pathname.startsWith("//");
    return ours && !ENTRANCES.includes(url.pathname) ? url.pathname + url.search + url.hash : "/";
  } catch {
    return "/";
  }
}

export function currentPath(): string {
  return location.pathname + location.search + location.hash;
}
