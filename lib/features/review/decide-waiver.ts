import { z } from "zod";
import { authorize, invalidField, parseInput, Refusal, type Actor } from "@/lib/access";
import type { QualityMeasure, Verdict } from "@/lib/engine/validation/types";
import { sealText, typedText } from "@/lib/features/windows/typed-text";
import { optionalField, percentField } from "@/lib/features/windows/window-input";
import { db } from "@/lib/platform/db/client";
import { announceWaiver, findLatest } from "./announce-waiver";
import { applyWaivers } from "./apply-waivers";
import { lockWaiver } from "./lock-waiver";
import { settleAcceptedResult } from "./settle-accepted-result";
import { describeCeiling, isFloor, usualCeiling } from "./waiver-ceiling";

const SAY_WHY = "Say why the waiver is refused.";

export const waiverDecisionInput = z.object({
  decision: z.enum(["granted", "refused"], "Choose to grant or to refuse."),
  answer: optionalField(typedText(SAY_WHY)).describe("Required for a refusal."),
  ceiling: optionalField(percentField("the share")).describe(
    "The highest share that a grant covers, in percent: by default the share asked about plus one point. For an edit that fails when a share is too low, the lowest.",
  ),
});

/** A grant changes the verdict of the college's newest version at once. Gives that verdict. */
export async function decideWaiver(
  actor: Actor,
  waiverId: string,
  input: unknown,
): Promise<{ verdict: Verdict | null }> {
  authorize(actor, "review:decide");
  const { decision, answer, ceiling: chosen } = parseInput(waiverDecisionInput, input);
  if (decision === "refused" && !answer) throw invalidField("answer", SAY_WHY);
  return db().$transaction(async (tx) => {
    const waiver = await lockWaiver(tx, actor, waiverId);
    const { id, status, windowId, organizationId } = waiver;
    if (status !== "requested") {
      const who = waiver.revokerName ?? waiver.deciderName;
      throw new Refusal("conflict", `${who} has already ${status} this waiver. Nothing was changed.`);
    }

    const asked = waiver.measure as unknown as QualityMeasure;
    const ceiling = decision === "granted" ? chooseCeiling(asked, chosen) : null;
    const sealedAnswer = answer ? await sealText(answer, id) : null;
    await tx.waiver.update({
      where: { id },
      data: { status: decision, ceiling, sealedAnswer, deciderName: actor.name, decidedAt: new Date() },
    });
    if (decision === "refused") return announceWaiver(tx, actor, waiver, decision);

    const { currentResultId } = await findLatest(tx, waiver);
    if (currentResultId) await applyWaivers(tx, currentResultId);
    await settleAcceptedResult(tx, windowId, organizationId);
    return announceWaiver(tx, actor, waiver, decision, describeCeiling(ceiling, asked));
  });
}

function chooseCeiling(asked: QualityMeasure, chosen: number | undefined): number {
  if (chosen === undefined) return usualCeiling(asked);
  const { failsWhen, limit } = asked;
  if (failsWhen !== "some but not all" && (isFloor(asked) ? chosen > limit : chosen < limit)) {
    const side = isFloor(asked) ? "below" : "above";
    throw invalidField(
      "ceiling",
      `Enter a share ${side} the edit's own limit of ${limit}%, or it would waive nothing.`,
    );
  }
  return chosen;
}
