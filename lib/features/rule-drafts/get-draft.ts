import { z } from "zod";
import type { Actor } from "@/lib/access";
import type { StateCode } from "@/lib/engine/rules/model";
import { describeRuleSet, findRuleSet, ruleSetView } from "@/lib/features/rule-sets/get-rule-set";
import { differenceView, listDifferences } from "@/lib/features/rule-sets/list-differences";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { stateRulesOf } from "@/lib/features/rule-sets/store-rule-set";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { db } from "@/lib/platform/db/client";
import type { RuleDraft } from "@/lib/platform/db/generated/client";
import { shippedDocuments } from "@/lib/states";
import { checkDraft, excerptOf, problemView } from "./check-draft";
import { findDraft } from "./find-draft";
import { conflictView, listConflicts } from "./list-conflicts";
import { sourceOf } from "./open-draft";
import { RuleFileEditor } from "./rule-file";
import { describeTrial, trialView } from "./trials/trial-view";

export const draftHeading = z.object({
  id: z.string(),
  state: z.string(),
  name: z.string(),
  revision: z.int(),
  authorName: z.string().nullable().describe("Null for the draft that an upgrade made."),
  updatedAt: z.iso.datetime(),
});

export const draftView = draftHeading.extend({
  source: z.string(),
  inUse: ruleSetView,
  overtaken: z.boolean().describe("Another set has been published since the draft was started."),
  problems: z.array(problemView),
  conflicts: z.array(conflictView),
  examples: z.array(
    z.object({
      edit: z.string(),
      expected: z.string(),
      line: z.int().nullish(),
      excerpt: z.string().nullable(),
      ok: z.boolean(),
      reason: z.string().optional(),
    }),
  ),
  differences: z.array(differenceView.extend({ undoable: z.boolean() })).describe("From the set in use."),
  trials: z.array(trialView),
  windows: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      status: z.string(),
      rulesVersion: z.string().nullable(),
      hasSubmissions: z.boolean(),
      overrides: z
        .array(z.string())
        .describe("Edits that the draft changes, where the window's own setting still wins."),
    }),
  ),
});
export type DraftView = z.output<typeof draftView>;

export function describeDraft(draft: Omit<RuleDraft, "source">): z.output<typeof draftHeading> {
  const { id, state, name, revision, authorName, updatedAt } = draft;
  return { id, state, name, revision, authorName, updatedAt: updatedAt.toISOString() };
}

/** All that an admin should see before publishing. */
export async function getDraft(actor: Actor, id: string): Promise<DraftView> {
  const draft = await findDraft(actor, id);
  const { state, source, startedFrom } = draft;
  const { currentVersion } = await stateRulesOf(db(), state);
  const { problems, examples, file, document } = await checkDraft(draft);
  const { baseVersion } = await findRuleSet(startedFrom);
  const lines = source.split("\n");
  const shipped = shippedDocuments[state as StateCode];
  const differences = document ? listDifferences((await loadRuleSet(currentVersion)).document, document) : [];
  const [own, inUse] = [new RuleFileEditor(file ? source : ""), new RuleFileEditor(await sourceOf(currentVersion))];
  const [trials, windows] = await Promise.all([
    db().ruleTrial.findMany({ where: { draftId: id }, include: { window: true }, orderBy: { createdAt: "desc" } }),
    db().window.findMany({
      where: { state },
      include: { overrides: true, submissions: { select: { id: true }, take: 1 } },
      orderBy: { dueOn: "desc" },
    }),
  ]);
  return {
    ...describeDraft(draft),
    source,
    inUse: describeRuleSet(await findRuleSet(currentVersion)),
    overtaken: startedFrom !== currentVersion,
    problems,
    conflicts:
      file && baseVersion ? listConflicts(source, file, (await loadRuleSet(baseVersion)).document, shipped) : [],
    examples: examples.map(({ edit, expected, line, ok, reason }) => ({
      edit,
      expected,
      line,
      excerpt: excerptOf(lines, line),
      ok,
      reason,
    })),
    differences: differences.map((each) => ({
      ...each,
      undoable: each.path.length > 1 && own.differsFrom(inUse, each.path),
    })),
    trials: trials.map((trial) => describeTrial(trial, draft)),
    windows: windows.map((window) => ({
      id: window.id,
      title: windowTitle(window),
      status: window.status,
      rulesVersion: window.rulesVersion,
      hasSubmissions: window.submissions.length > 0,
      overrides: window.overrides
        .map(({ edit }) => edit)
        .filter((edit) => differences.some(({ path }) => path[3] === edit)),
    })),
  };
}
