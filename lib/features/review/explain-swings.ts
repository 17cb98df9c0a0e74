import { randomUUID } from "node:crypto";
import { z } from "zod";
import { authorize, invalidField, parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { maskTypedText, sealText, typedText, unsealText } from "@/lib/features/windows/typed-text";
import { db } from "@/lib/platform/db/client";
import { formatCount } from "@/lib/shared/format";
import { isSignedPart, lockVersion, type VersionPart } from "./load-version";
import { partsOfColleges } from "./parts-of-colleges";
import { findSwings, type FoundSwing } from "./year-over-year/list-swings";

const SAY_WHY = "Say in a few words why the figure changed.";

export const explanationsInput = z.object({
  explanations: z
    .array(
      z.object({
        swing: z.string("Choose a swing.").describe("A swing's id."),
        college: z.string().optional().describe("The college's code. Needed only when several have that swing."),
        text: typedText(SAY_WHY).refine((text) => /\p{L}{2}/u.test(text), SAY_WHY),
      }),
      "Explain at least one swing.",
    )
    .min(1, "Explain at least one swing.")
    .max(1000),
});

/** Saves all the explanations or none. One that is as it was is left alone, so that it keeps its author and figures. */
export async function explainSwings(actor: Actor, submissionId: string, input: unknown): Promise<void> {
  authorize(actor, "swing:explain");
  const { explanations } = parseInput(explanationsInput, input);
  const { swings } = await findSwings(actor, submissionId);
  const given = new Map(explanations.map(({ text, ...which }) => [findSwing(swings, which), text]));
  await db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const windowId = version.window.id;
    for (const part of partsOfColleges(
      version,
      [...given.keys()].map(({ college }) => college),
    )) {
      const obstacle = whyNoExplanations(part);
      if (obstacle) throw new Refusal("conflict", obstacle);
      const { organizationId, organization } = part;
      const data = [];
      for (const [{ id: swing, college, figures, explanation: last }, text] of given) {
        if (college !== part.college) continue;
        if (last && (await unsealText(last.sealedText, last.id)) === maskTypedText(text)) continue;
        const id = randomUUID();
        const sealedText = await sealText(text, id);
        data.push({ id, windowId, organizationId, swing, figures, sealedText, authorName: actor.name });
      }
      if (data.length === 0) continue;
      await tx.swingExplanation.createMany({ data });
      await recordAudit(tx, actor, {
        action: "decision.explained",
        summary: `${version.window.title}. Explained ${formatCount(data.length, "large swing")} in version ${version.submission.version} for ${organization.name}.`,
        organizationId,
        subject: submissionId,
      });
    }
  });
}

function findSwing(swings: readonly FoundSwing[], { swing, college }: { swing: string; college?: string }): FoundSwing {
  const found = swings.filter((one) => one.id === swing && one.college === (college ?? one.college));
  if (found.length === 0) throw invalidField("swing", "This version has no such swing. Read its swings again.");
  if (found.length > 1) throw invalidField("college", "Several colleges have that swing. Name one.");
  return found[0];
}

export function whyNoExplanations(part: VersionPart): string | undefined {
  if (part.replacedBy) return `${part.replacedBy.name} has replaced this one. Explain the swings there.`;
  return isSignedPart(part) ? "This version has been certified, with its explanations as they stood." : undefined;
}
