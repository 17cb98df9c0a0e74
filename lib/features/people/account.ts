import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { parseInput } from "@/lib/shared/refusal";
import { tickBox } from "@/lib/shared/form-fields";

export async function getAccount(actor: Actor): Promise<{ hasPassword: boolean; wantsEmail: boolean }> {
  const { passwordHash, wantsEmail } = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  return { hasPassword: passwordHash !== null, wantsEmail };
}

export async function setEmailPreference(actor: Actor, input: unknown): Promise<void> {
  await db().user.update({ where: { id: actor.id }, data: parseInput(z.object({ wantsEmail: tickBox }), input) });
}
