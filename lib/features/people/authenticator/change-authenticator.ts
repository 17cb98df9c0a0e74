import { z } from "zod";
import { parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { currentPassword, demandPassword } from "../demand-password";
import { makeRecoveryCodes } from "./codes";
import { codeField, demandCode } from "./demand-code";

export const bothFactors = z.object({ current: currentPassword, code: codeField });

export async function renewRecoveryCodes(actor: Actor, input: unknown): Promise<string[]> {
  await demandBothFactors(actor, input);
  const { recoveryCodes, recoveryHashes } = makeRecoveryCodes();
  await db().$transaction(async (tx) => {
    await tx.authenticator.update({ where: { userId: actor.id }, data: { recoveryHashes } });
    await recordAudit(tx, actor, {
      action: "person.recovery-codes-renewed",
      summary: "Made new recovery codes.",
      subject: actor.id,
    });
  });
  return recoveryCodes;
}

/** Where one is required, the person can then do nothing until they have set up another. */
export async function removeAuthenticator(actor: Actor, input: unknown): Promise<void> {
  await demandBothFactors(actor, input);
  await db().$transaction(async (tx) => {
    await tx.authenticator.deleteMany({ where: { userId: actor.id } });
    await tx.session.deleteMany({ where: { userId: actor.id, id: { not: actor.sessionId } } });
    await tx.session.updateMany({ where: { userId: actor.id }, data: { passwordOnly: true } });
    await recordAudit(tx, actor, {
      action: "person.authenticator-removed",
      summary: "Removed their authenticator.",
      subject: actor.id,
    });
  });
}

async function demandBothFactors(actor: Actor, input: unknown): Promise<void> {
  const { current, code } = parseInput(bothFactors, input);
  const authenticator = await db().authenticator.findFirst({ where: { userId: actor.id, confirmedAt: { not: null } } });
  if (!authenticator) throw new Refusal("conflict", "You have no authenticator.");
  await demandPassword(actor, current);
  await demandCode(authenticator, code);
}
