import { type Actor, Refusal } from "@/lib/access";
import { ruleSetOf } from "@/lib/engine/rules/lookup";
import { openDraft, sourceOf } from "@/lib/features/rule-drafts/open-draft";
import { publishedRules } from "@/lib/features/rule-sets";
import { draftRules } from "@/lib/states/california/reconcile/draft-rules";
import { listGaps } from "./list-gaps";

/** Opens a draft of the rules in use, with every plain gap closed and the others listed. Gives its id. */
export async function draftGaps(actor: Actor): Promise<string> {
  const gaps = await listGaps(actor);
  if (gaps.length === 0) throw new Refusal("conflict", "There are no gaps to make a draft of.");
  const ruleSet = ruleSetOf(await publishedRules(), "CA");
  return openDraft(actor, { state: "CA", source: draftRules(ruleSet, gaps, await sourceOf(ruleSet.rulesVersion)) });
}
