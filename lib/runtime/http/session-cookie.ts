import { decode } from "next-auth/jwt";
import { deriveKey } from "@/lib/platform/config/keys";
import { settings } from "@/lib/platform/config/settings";

export function usesHttps(): boolean {
  return settings().publicUrl.startsWith("https:");
}

export function sessionCookieName(): string {
  return `${usesHttps() ? "__Host-" : ""}termgate-session`;
}

export function sessionSecret(): string {
  return deriveKey("session cookie").toString("base64");
}

/** Null without a cookie, or with one that we did not write. */
export async function readSessionId(headers: Headers): Promise<string | null> {
  const prefix = `${sessionCookieName()}=`;
  const cookie = headers
    .get("cookie")
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(prefix));
  if (!cookie) return null;
  const claims = await decode({ token: cookie.slice(prefix.length), secret: sessionSecret() }).catch(() => null);
  return typeof claims?.sessionId === "string" ? claims.sessionId : null;
}
