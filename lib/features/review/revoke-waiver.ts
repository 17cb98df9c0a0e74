import { z } from "zod";
import { authorize, parseInput, Refusal, type Actor } from "@/lib/access";
import type { Verdict } from "@/lib/engine/validation/types";
import { sealText, typedText } from "@/lib/features/windows/typed-text";
import { db, type Transaction } from "@/lib/platform/db/client";
import { announceWaiver, findLatest } from "./announce-waiver";
import { applyWaivers } from "./apply-waivers";
import { loadVersion } from "./load-version";
import { lockWaiver, type LockedWaiver } from "./lock-waiver";
import { recordDecision } from "./record-decision";
import { settleAcceptedResult } from "./settle-accepted-result";
import { stands } from "./status";

export const revocationInput = z.object({ reason: typedText("Say why the waiver is revoked.") });

/** Every version that relied on the grant is judged again, but for an approved one. Gives the newest one's verdict. */
export async function revokeWaiver(
  actor: Actor,
  waiverId: string,
  input: unknown,
): Promise<{ verdict: Verdict | null }> {
  authorize(actor, "review:decide");
  const { reason } = parseInput(revocationInput, input);
  return db().$transaction(async (tx) => {
    const waiver = await lockWaiver(tx, actor, waiverId);
    const { id, status, windowId, organizationId, edit } = waiver;
    if (status !== "granted") {
      throw new Refusal("conflict", `Only a granted waiver can be revoked, and this one is ${status}.`);
    }
    await tx.waiver.update({
      where: { id },
      data: {
        status: "revoked",
        sealedRevocation: await sealText(reason, id),
        revokerName: actor.name,
        revokedAt: new Date(),
      },
    });

    // Earlier versions too, or one of them would take the newest one's place in reports.
    const parts = await tx.resultPart.findMany({
      where: {
        organizationId,
        result: { currentOf: { windowId } },
        facts: { path: ["quality"], array_contains: [{ edit, failed: true }] },
      },
      select: { resultId: true },
    });
    for (const { resultId } of parts) await applyWaivers(tx, resultId);
    await returnIfFallen(tx, actor, waiver, reason);
    await settleAcceptedResult(tx, windowId, organizationId);
    return announceWaiver(tx, actor, waiver, "revoked");
  });
}

/** A certification that awaits a decision must not be approved once its version is rejected. */
async function returnIfFallen(tx: Transaction, actor: Actor, waiver: LockedWaiver, reason: string): Promise<void> {
  const version = await loadVersion(tx, actor, (await findLatest(tx, waiver)).id);
  const part = version.parts.find(({ organizationId }) => organizationId === waiver.organizationId);
  if (!part?.certified || part.certified.decision || stands(part.verdict)) return;
  const comment = `The waiver of ${waiver.edit} is revoked. ${reason}`;
  await recordDecision(tx, actor, version, part, { decision: "returned", comment });
}
