import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";
import { db } from "@/lib/platform/db/client";
import { findActor, type Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import type { Session } from "@/lib/platform/db/generated/client";
import { isAuthenticatorRequired } from "../authenticator/requirement";

const MINUTE_MS = 60_000;
export const LONGEST_SESSION_MS = 12 * 60 * MINUTE_MS;

const environment = z.object({
  TERMGATE_IDLE_MINUTES: z.coerce.number("must be a number of minutes").min(2).max(720).default(30),
});
let idle: number | undefined;

export function idleMinutes(): number {
  return (idle ??= readEnvironment(environment).TERMGATE_IDLE_MINUTES);
}

type Method = "a password" | "a password and a code" | "a password and a recovery code" | "single sign-on";

export async function startSession(actor: Actor, method: Method): Promise<string> {
  return db().$transaction(async (tx) => {
    await tx.session.deleteMany({ where: { createdAt: { lt: new Date(Date.now() - LONGEST_SESSION_MS) } } });
    const session = await tx.session.create({ data: { userId: actor.id, passwordOnly: method === "a password" } });
    await tx.user.update({ where: { id: actor.id }, data: { lastSignInAt: session.createdAt } });
    await recordAudit(tx, actor, {
      action: "sign-in.succeeded",
      summary: `Signed in with ${method}.`,
      organizationId: actor.organization?.id,
    });
    return session.id;
  });
}

/** Such a session can do nothing but set one up. */
export function awaitsAuthenticator(session: Session): boolean {
  return session.passwordOnly && isAuthenticatorRequired();
}

/** Null once the session has ended, sat idle or grown too old, or its person is disabled. Counts as activity. */
export async function resumeSession(id: string, address?: string, { toSetUp = false } = {}): Promise<Actor | null> {
  const session = await db().session.findUnique({ where: { id } });
  if (!session || (awaitsAuthenticator(session) && !toSetUp)) return null;
  const idleMs = Date.now() - session.lastSeenAt.getTime();
  if (idleMs > idleMinutes() * MINUTE_MS || Date.now() - session.createdAt.getTime() > LONGEST_SESSION_MS) return null;
  // A write for every request would make parallel requests queue on the row.
  if (idleMs > MINUTE_MS / 2) await db().session.updateMany({ where: { id }, data: { lastSeenAt: new Date() } });
  return findActor({ id: session.userId }, { via: "portal", address, sessionId: id });
}

export async function endSession(id: string, address?: string): Promise<void> {
  const actor = await resumeSession(id, address, { toSetUp: true });
  await db().$transaction(async (tx) => {
    await tx.session.deleteMany({ where: { id } });
    if (!actor) return;
    const organizationId = actor.organization?.id;
    await recordAudit(tx, actor, { action: "sign-in.ended", summary: "Signed out.", organizationId });
  });
}
