import { z } from "zod";
import { type Actor, authorize, invalidField, parseInput } from "@/lib/access";
import { MOST_BYTES } from "@/lib/engine/rules/load/read-rule-file";
import { findRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { stateRulesOf } from "@/lib/features/rule-sets/store-rule-set";
import { db } from "@/lib/platform/db/client";
import { formatBytes } from "@/lib/shared/format";
import { checkSource } from "./check-draft";
import { auditDraft } from "./find-draft";
import { emptyRuleFile, RuleFileEditor } from "./rule-file";

export const ruleSource = z
  .string("Choose a rule file.")
  .refine((text) => text.trim() !== "", "The rule file is empty.")
  .refine((text) => Buffer.byteLength(text) <= MOST_BYTES, `A rule file may have at most ${formatBytes(MOST_BYTES)}.`)
  .describe("A rule file: YAML that extends a shipped set, and holds every difference from it.");

export const draftName = z.string().trim().min(1, "Give the draft a name.").max(120, "Use at most 120 characters.");

export const newDraftInput = z.object({
  state: z.string().optional().describe("CA or WA. By default, the one that `source` extends."),
  name: draftName.optional().describe("For a draft with no `source`, which starts as the set in use."),
  source: ruleSource.optional(),
});

/** Gives the new draft's id. A file with problems makes a draft too, which lists them. */
export async function openDraft(actor: Actor, input: unknown): Promise<string> {
  authorize(actor, "rules:manage");
  const asked = parseInput(newDraftInput, input);
  const file = asked.source ? (await checkSource(asked.source)).file : undefined;
  const named = asked.state ?? file?.extends?.toUpperCase() ?? (actor.states.length === 1 ? actor.states[0] : "");
  const state = actor.states.find((own) => own === named);
  if (!state) throw invalidField("state", "Choose one of your own states.");
  if (!asked.source && !asked.name) throw invalidField("name", "Give the draft a name.");

  const name = file?.name?.slice(0, 120) || (asked.name ?? "Uploaded rules");
  const { currentVersion } = await stateRulesOf(db(), state);
  const source = asked.source ?? renamed(await sourceOf(currentVersion), name);
  return db().$transaction(async (tx) => {
    const draft = await tx.ruleDraft.create({
      data: { state, name, source, startedFrom: currentVersion, authorName: actor.name },
    });
    await auditDraft(tx, actor, draft, "drafted", `Started it from ${asked.source ? "a file" : currentVersion}.`);
    return draft.id;
  });
}

/** The file that makes a published set. A shipped set's is one that changes nothing. */
export async function sourceOf(version: string): Promise<string> {
  const { source, state, name } = await findRuleSet(version);
  return source ?? emptyRuleFile(state, name);
}

function renamed(source: string, name: string): string {
  const file = new RuleFileEditor(source);
  file.set(["name"], name);
  return file.toString();
}
