import { encode } from "next-auth/jwt";
import type { Actor } from "@/lib/access/actor";
import { sessionCookieName, sessionSecret } from "@/lib/runtime/http/session-cookie";
import { startSession } from "../sign-in/sessions";

export const PASSWORD = "correct horse battery";

/** The Cookie header of a browser in which this person has signed in. */
export async function cookieOf(actor: Actor) {
  const token = { sessionId: await startSession(actor, "a password") };
  return `${sessionCookieName()}=${await encode({ token, secret: sessionSecret() })}`;
}

export const tokenOfLink = ({ url }: { url: string }) => url.split("/").at(-1)!;
