import type { RecordType } from "@/lib/engine/rules/model";
import type { Plan } from "./plan";
import type { SurveyedSource } from "./survey";

/** The record types of a source that no later file replaces. */
export function currentTypes(plan: Plan, source: SurveyedSource): RecordType[] {
  return [...source.surveys.keys()].filter((type) => plan.isCurrent(source, type));
}

/** Stray lines and warnings go with their file: once all its records are replaced, so are they. */
export function isWhollyReplaced(plan: Plan, source: SurveyedSource): boolean {
  return source.surveys.size > 0 && currentTypes(plan, source).length === 0;
}
