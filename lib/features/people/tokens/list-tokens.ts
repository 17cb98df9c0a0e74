import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { getPerson } from "../list-people";
import { expiryOf } from "./token-life";
import { authorize } from "@/lib/access/permissions";

export const tokenView = z.object({
  id: z.string(),
  name: z.string(),
  lastFour: z.string(),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().nullable(),
  lastUsedAt: z.iso.datetime().nullable(),
});

export type TokenView = z.output<typeof tokenView>;

/** One's own tokens or, for an admin, someone else's. */
export async function listTokens(actor: Actor, userId = actor.id): Promise<TokenView[]> {
  if (userId !== actor.id) {
    authorize(actor, "people:manage");
    await getPerson(actor, userId);
  }
  const tokens = await db().apiToken.findMany({ where: { userId }, orderBy: { createdAt: "desc" } });
  return tokens.map(({ id, name, lastFour, createdAt, expiresAt, lastUsedAt }) => ({
    id,
    name,
    lastFour,
    createdAt: createdAt.toISOString(),
    expiresAt: expiryOf({ createdAt, expiresAt })?.toISOString() ?? null,
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }));
}
