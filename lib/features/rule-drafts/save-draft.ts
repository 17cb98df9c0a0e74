import { z } from "zod";
import { type Actor, parseInput } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { RuleDraft } from "@/lib/platform/db/generated/client";
import { checkSource } from "./check-draft";
import { auditDraft, changedMeanwhile, findDraft } from "./find-draft";
import { ruleSource } from "./open-draft";

export const replacementInput = z.object({
  source: ruleSource,
  revision: z.coerce.number().int().optional().describe("Refuses the file if the draft has changed since."),
});

export async function replaceDraftFile(actor: Actor, id: unknown, input: unknown): Promise<void> {
  const { source, revision } = parseInput(replacementInput, input);
  await saveDraft(actor, await findDraft(actor, id, revision), source, "Replaced its file.");
}

/** Refuses if the draft has changed since it was read. */
export async function saveDraft(actor: Actor, draft: RuleDraft, source: string, summary: string): Promise<void> {
  const name = (await checkSource(source)).file?.name?.slice(0, 120) || draft.name;
  await db().$transaction(async (tx) => {
    const { count } = await tx.ruleDraft.updateMany({
      where: { id: draft.id, revision: draft.revision },
      data: { source, name, revision: { increment: 1 } },
    });
    if (count === 0) throw changedMeanwhile();
    await auditDraft(tx, actor, draft, "changed", summary);
  });
}
