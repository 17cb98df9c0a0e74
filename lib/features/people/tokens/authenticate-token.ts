import { createHash } from "node:crypto";
import { db } from "@/lib/platform/db/client";
import { findActor, type Actor } from "@/lib/access/actor";
import { expiryOf } from "./token-life";

const LAST_USE_PRECISION_MS = 60_000;

/** A token is 256 random bits, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Null for a token that is unknown, revoked or expired, or whose person is disabled. */
export async function authenticateToken(token: string, address?: string): Promise<Actor | null> {
  const stored = await db().apiToken.findUnique({ where: { hash: hashToken(token) } });
  const now = new Date();
  if (!stored || (expiryOf(stored) ?? Infinity) <= now) return null;
  if (now.getTime() - (stored.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    await db().apiToken.updateMany({ where: { id: stored.id }, data: { lastUsedAt: now } });
  }
  return findActor({ id: stored.userId }, { via: "api", address });
}
