import type { CollectionId, Rulebook } from "@/lib/engine/rules/model";
import { makePlan } from "./set/plan";
import { openSet, surveySource } from "./set/survey";
import type { SetFile } from "./types";

export interface SetIdentity {
  collection: CollectionId;
  term: string;
  reporter: string | null;
}

/** What a set is for, judged quickly from the start of each file. Null when its records do not say. */
export async function identifySet(rules: Rulebook, files: readonly SetFile[]): Promise<SetIdentity | null> {
  const sources = await openSet(rules, files);
  for (const source of sources) await surveySource(rules, source, () => source.surveys.size === 0);
  const plan = makePlan(rules, sources, {});
  if (!plan?.context.term) return null;
  return { collection: plan.collection.id, term: plan.context.term, reporter: plan.reporter || null };
}
