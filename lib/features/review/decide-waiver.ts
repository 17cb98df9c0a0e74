import { z } from "zod";
import {
  authorize,
  invalidField,
  isUuid,
  notFound,
  organizationScope,
  parseInput,
  recordAudit,
  Refusal,
  type Actor,
} from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { notify } from "@/lib/features/notices";
import type { Verdict } from "@/lib/engine/validation/types";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { lockReporting } from "@/lib/features/windows/lock-reporting";
import { optionalField } from "@/lib/features/windows/window-input";
import { VERDICT_PHRASES } from "./announce-result";
import { applyWaivers } from "./apply-waivers";
import { settleAcceptedResult } from "./settle-accepted-result";
import { sealText, typedText } from "@/lib/features/windows/typed-text";

const SAY_WHY = "Say why the waiver is refused.";

export const waiverDecisionInput = z.object({
  decision: z.enum(["granted", "refused"], "Choose to grant or to refuse."),
  answer: optionalField(typedText(SAY_WHY)).describe("Required for a refusal."),
});

/** A grant changes the verdict of the college's newest version at once. Gives that verdict. */
export async function decideWaiver(
  actor: Actor,
  waiverId: string,
  input: unknown,
): Promise<{ verdict: Verdict | null }> {
  authorize(actor, "review:decide");
  const { decision, answer } = parseInput(waiverDecisionInput, input);
  if (decision === "refused" && !answer) throw invalidField("answer", SAY_WHY);
  return db().$transaction(async (tx) => {
    const found =
      isUuid(waiverId) &&
      (await tx.waiver.findFirst({
        where: { id: waiverId, organization: organizationScope(actor) },
        include: { window: true, organization: true },
      }));
    if (!found) throw notFound("waiver");
    const { id, windowId, organizationId, organization, edit } = found;
    await lockReporting(tx, windowId, organizationId);
    const { status, deciderName } = await tx.waiver.findUniqueOrThrow({ where: { id } });
    if (status !== "requested")
      throw new Refusal("conflict", `${deciderName} has already ${status} this waiver. Nothing was changed.`);

    const sealedAnswer = answer ? await sealText(answer, id) : null;
    await tx.waiver.update({
      where: { id },
      data: { status: decision, sealedAnswer, deciderName: actor.name, decidedAt: new Date() },
    });
    const latest = await tx.submission.findFirstOrThrow({
      where: { reportings: { some: { windowId, organizationId } } },
    });
    const resultId = latest.currentResultId;
    if (resultId && decision === "granted") {
      await applyWaivers(tx, resultId);
      await settleAcceptedResult(tx, windowId, organizationId);
    }
    const part = resultId ? await tx.resultPart.findFirst({ where: { resultId, organizationId } }) : null;

    const news = `${actor.name} ${decision} the waiver of ${edit} for ${organization.name}.`;
    await recordAudit(tx, actor, {
      action: `decision.waiver-${decision}`,
      summary: `${windowTitle(found.window)}. ${news}`,
      organizationId,
      subject: latest.id,
    });
    await notify(tx, {
      to: { staffOf: [organizationId, latest.organizationId] },
      subject: `Waiver ${decision} for ${windowTitle(found.window)}`,
      body: part ? `${news} In version ${latest.version}, its verdict is: ${VERDICT_PHRASES[part.verdict]}.` : news,
      path: `/submissions/${latest.id}#waivers`,
    });
    return { verdict: part?.verdict ?? null };
  });
}
