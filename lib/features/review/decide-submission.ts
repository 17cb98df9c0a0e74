import { z } from "zod";
import { authorize, invalidField, parseInput, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { optionalField } from "@/lib/features/windows/window-input";
import { lockVersion, type Version, type VersionPart } from "./load-version";
import { partsOfColleges } from "./parts-of-colleges";
import { recordDecision } from "./record-decision";
import { typedText } from "@/lib/features/windows/typed-text";

const SAY_WHY = "Say what the college must correct or explain.";

export const decisionInput = z.object({
  decision: z.enum(["approved", "returned"], "Choose to approve or to return."),
  comment: optionalField(typedText(SAY_WHY)).describe("Required for a return."),
  colleges: z
    .array(z.string())
    .min(1, "Choose at least one college.")
    .optional()
    .describe("Codes of colleges in a district's submission. By default, all that await a decision."),
});

/** Approves or returns a certified version, for all the colleges named or for none. */
export async function decideSubmission(
  actor: Actor,
  submissionId: string,
  input: unknown,
): Promise<{ colleges: string[] }> {
  authorize(actor, "review:decide");
  const { colleges, decision, comment } = parseInput(decisionInput, input);
  if (decision === "returned" && !comment) throw invalidField("comment", SAY_WHY);
  return db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const awaiting = version.parts.filter((part) => !whyNotDecidable(version, part));
    const parts = colleges ? partsOfColleges(version, colleges) : awaiting.length > 0 ? awaiting : version.parts;
    const obstacle =
      parts.length === 0 ? NOT_CERTIFIED : parts.map((part) => whyNotDecidable(version, part)).find(Boolean);
    if (obstacle) throw new Refusal("conflict", obstacle);
    for (const part of parts) await recordDecision(tx, actor, version, part, { decision, comment });
    return { colleges: parts.map(({ college }) => college) };
  });
}

const NOT_CERTIFIED = "This version has not been certified, so there is nothing to decide.";

export function whyNotDecidable(
  { awaited }: Version,
  { certified, replacedBy, organization }: VersionPart,
): string | undefined {
  if (!certified) return NOT_CERTIFIED;
  if (certified.decision) {
    return `${certified.deciderName} has already ${certified.decision} this version for ${organization.name}. Nothing was changed.`;
  }
  if (replacedBy)
    return `${replacedBy.name} has replaced this one for ${organization.name}, so its certification has lapsed.`;
  if (awaited)
    return `${awaited.name} has arrived and is being checked. It may replace this one, so wait for its verdict.`;
  return undefined;
}
