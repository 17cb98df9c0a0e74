/** The proxy puts the address of the page being asked for in this request header. */
export const PATH_HEADER = "x-termgate-path";

const HOME = "/home";

export function signInPath(next: string | null): string {
  const path = pathAfterSignIn(next);
  return path === HOME ? "/sign-in" : `/sign-in?${new URLSearchParams({ next: path })}`;
}

/** Only ever a path of this portal, whatever a link asked for. */
export function pathAfterSignIn(next: unknown): string {
  if (typeof next !== "string" || !next.startsWith("/")) return HOME;
  const base = "http://portal.invalid";
  const url = URL.parse(next, base);
  return url?.origin === base && !url.pathname.startsWith("//") ? url.pathname + url.search : HOME;
}
