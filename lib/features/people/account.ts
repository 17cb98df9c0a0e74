import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { parseInput } from "@/lib/shared/refusal";
import { tickBox } from "@/lib/shared/form-fields";

export interface Account {
  hasPassword: boolean;
  wantsEmail: boolean;
  /** Null without an authenticator. */
  recoveryCodesLeft: number | null;
}

export async function getAccount(actor: Actor): Promise<Account> {
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id }, include: { authenticator: true } });
  const { passwordHash, wantsEmail, authenticator } = user;
  const recoveryCodesLeft = authenticator?.confirmedAt ? authenticator.recoveryHashes.length : null;
  return { hasPassword: passwordHash !== null, wantsEmail, recoveryCodesLeft };
}

export async function setEmailPreference(actor: Actor, input: unknown): Promise<void> {
  await db().user.update({ where: { id: actor.id }, data: parseInput(z.object({ wantsEmail: tickBox }), input) });
}
