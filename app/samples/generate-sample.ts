import type { Sample } from "@/components/check/sample-path";
import { collectionsOf, ruleSetOf } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { generateSet } from "@/lib/states/california/synthetic";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { fitToRules } from "@/lib/states/synthetic/fit-to-rules";
import { generateWashington } from "@/lib/states/washington/synthetic";

const STUDENTS = 200;
const SEED = 1;

/** Undefined unless the collection, its term and the reporter all exist. A district's sample holds all its colleges. */
export function generateSample(
  rules: Rulebook,
  { reporter, term, kind, ...sample }: Sample,
): SyntheticFile[] | undefined {
  const collection = collectionsOf(rules).find(({ id }) => id === sample.collection);
  if (!collection) return undefined;
  const ruleSet = ruleSetOf(rules, collection.state);
  const { calendar, reporters } = ruleSet;
  if (!calendar.isTerm(term) || !collection.takesTerm(term) || !reporters.some(({ code }) => code === reporter))
    return undefined;

  const options = { term, students: STUDENTS, seed: SEED, mistakes: kind === "clean" ? "none" : "typical" } as const;
  if (collection.id === "wa-student" || collection.id === "wa-wabers") {
    return fitToRules(ruleSet, term, generateWashington({ ...options, collection: collection.id, reporter }));
  }
  const members = reporters.filter(({ district }) => district === reporter).map(({ code }) => code);
  return fitToRules(
    ruleSet,
    term,
    generateSet({ ...options, collection: collection.id, colleges: members.length > 0 ? members : [reporter] }),
  );
}
