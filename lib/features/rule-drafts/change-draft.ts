import { type Actor, invalidField, parseInput, Refusal } from "@/lib/access";
import { listDifferences } from "@/lib/features/rule-sets/list-differences";
import { stateRulesOf } from "@/lib/features/rule-sets/store-rule-set";
import { db } from "@/lib/platform/db/client";
import { addEdit, addShare } from "./changes/add-edits";
import { addElement } from "./changes/add-element";
import { addCode, retireCode } from "./changes/change-codes";
import { changeEdit, retireEdit } from "./changes/change-edits";
import { type Change, changeInput } from "./changes/change-input";
import type { Workbench } from "./changes/workbench";
import { checkDraft } from "./check-draft";
import { findDraft } from "./find-draft";
import { sourceOf } from "./open-draft";
import { RuleFileEditor } from "./rule-file";
import { saveDraft } from "./save-draft";

type Addition = Exclude<Change, { kind: "undo" | "remove" }>;

const WRITERS: { [Each in Addition as Each["kind"]]: (bench: Workbench, change: Each) => void } = {
  "add-code": addCode,
  "retire-code": retireCode,
  "add-element": addElement,
  "add-edit": addEdit,
  "add-share": addShare,
  "change-edit": changeEdit,
  "retire-edit": retireEdit,
};

export const FIX_PROBLEMS_FIRST = "The draft has problems. Correct those first.";

/** Writes one change into a draft's file. A change that would give a sound draft a problem is refused. */
export async function changeDraft(actor: Actor, id: unknown, input: unknown): Promise<void> {
  const draft = await findDraft(actor, id);
  const change = parseInput(changeInput, input);
  const before = await checkDraft(draft);
  if (!before.file) throw new Refusal("conflict", FIX_PROBLEMS_FIRST);
  const file = new RuleFileEditor(draft.source);

  if (change.kind === "remove") file.remove(change.path);
  else if (change.kind === "undo") {
    const { currentVersion } = await stateRulesOf(db(), draft.state);
    file.copyFrom(new RuleFileEditor(await sourceOf(currentVersion)), change.path);
  } else {
    const { document, ruleSet } = before;
    if (!document || !ruleSet || before.problems.length > 0) throw new Refusal("conflict", FIX_PROBLEMS_FIRST);
    for (const [field, term] of Object.entries(change)) {
      if ((field === "from" || field === "until") && term && !ruleSet.calendar.isTerm(String(term))) {
        throw invalidField(field, "That is not one of this state's terms.");
      }
    }
    WRITERS[change.kind]({ file, document, ruleSet }, change as never);
  }

  const source = file.toString();
  const after = await checkDraft({ state: draft.state, source });
  if (before.problems.length === 0 && after.problems.length > 0) {
    const reasons = [...new Set(after.problems.map(({ reason }) => reason))].slice(0, 3);
    throw new Refusal("invalid", `That change would break the rules, so it was not made. ${reasons.join(" ")}`);
  }
  const made = before.document && after.document ? listDifferences(before.document, after.document) : [];
  if (made.length === 0 && !("path" in change)) throw new Refusal("invalid", "The rules already say that.");
  const summary =
    "path" in change ? `Took back its change to ${change.path.at(-1)}.` : made.map(({ text }) => text).join(" ");
  await saveDraft(actor, draft, source, summary);
}
