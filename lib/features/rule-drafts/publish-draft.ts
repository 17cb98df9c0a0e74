import { z } from "zod";
import { type Actor, invalidField, parseInput, Refusal } from "@/lib/access";
import { findRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { listDifferences } from "@/lib/features/rule-sets/list-differences";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { lockStateRules, shippedVersionOf, stateRulesOf, storeRuleSet } from "@/lib/features/rule-sets/store-rule-set";
import { db } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { formatCount } from "@/lib/shared/format";
import { FIX_PROBLEMS_FIRST } from "./change-draft";
import { checkDraft } from "./check-draft";
import { auditDraft, changedMeanwhile, findDraft } from "./find-draft";
import { switchWindow } from "./switch-window";

/** Long enough to tell every college of a state, and to queue its submission. */
export const PUBLISH_TIMEOUT_MS = 120_000;

export const revalidateChoice = z
  .union([z.boolean(), z.stringbool()], "Choose whether to check submissions again.")
  .describe("Whether each college's newest uncertified version is checked again.");

export const publishInput = z.object({
  revision: z.coerce.number().int().describe("The draft's revision that you looked at."),
  replaces: z
    .string()
    .optional()
    .describe("The set in use that you compared it with. By default, the one it started from."),
  windowIds: z.array(z.string()).max(200).default([]).describe("The windows that move to it. New ones always use it."),
  revalidate: revalidateChoice,
});

/** Makes the draft the set in use. Either all of this happens, or none. */
export async function publishDraft(
  actor: Actor,
  id: unknown,
  input: unknown,
): Promise<{ version: string; queued: number }> {
  await findDraft(actor, id);
  const { revision, replaces, windowIds, revalidate } = parseInput(publishInput, input);
  const draft = await findDraft(actor, id, revision);
  const { state, source } = draft;
  const { problems, document } = await checkDraft(draft);
  if (!document || problems.length > 0) throw new Refusal("conflict", FIX_PROBLEMS_FIRST);
  const windows = (await db().window.findMany({ where: { state }, orderBy: { id: "asc" } })).filter((window) =>
    windowIds.includes(window.id),
  );
  if (windows.length < new Set(windowIds).size) throw invalidField("windowIds", "Choose windows of the draft's state.");
  const baseVersion = shippedVersionOf(state);
  const former = await findRuleSet((await stateRulesOf(db(), state)).currentVersion);
  const differences = listDifferences((await loadRuleSet(former.version)).document, document);
  if (differences.length === 0 && (former.baseVersion ?? former.version) === baseVersion) {
    throw new Refusal("conflict", "The draft does not differ from the rules in use, so there is nothing to publish.");
  }

  return db().$transaction(
    async (tx) => {
      await lockStateRules(tx, state);
      const { count } = await tx.ruleDraft.deleteMany({ where: { id: draft.id, revision } });
      if (count === 0) throw changedMeanwhile();
      if ((await stateRulesOf(tx, state)).currentVersion !== (replaces ?? draft.startedFrom)) {
        throw new Refusal(
          "conflict",
          "Other rules have been published meanwhile. Look at the draft's differences again.",
        );
      }
      const version = await storeRuleSet(tx, document, { source, baseVersion, publisherName: actor.name });
      await tx.stateRules.update({ where: { state }, data: { currentVersion: version } });
      const summary = `Published it as ${version}, with ${formatCount(differences.length, "difference")} from ${former.version}.`;
      await auditDraft(tx, actor, draft, "published", summary);
      let queued = 0;
      for (const window of windows) queued += await switchWindow(tx, actor, window.id, version, revalidate);
      await enqueue(tx, "install-views", {});
      return { version, queued };
    },
    { timeout: PUBLISH_TIMEOUT_MS },
  );
}
