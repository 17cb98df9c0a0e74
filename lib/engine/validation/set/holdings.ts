/** What the survey says of one college's records of a type: whether there are any, and whether they are stale. */
import { fileCodeOf } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { GENERAL } from "../general-edits";
import type { Plan } from "./plan";
import { MOST_DISTINCT, type SurveyedSource, type TypeSurvey } from "./survey";

/** With fewer records than this, one fault on them all may be chance. */
export const FEWEST_RECORDS = 3;

/** The records of a college by their term. `undefined` where the survey saw too much noise to count them all. */
function termsOf(surveys: readonly TypeSurvey[], isOwn: (college: string) => boolean): Map<string, number> | undefined {
  const terms = new Map<string, number>();
  for (const { headings } of surveys) {
    if (headings.size >= MOST_DISTINCT) return undefined;
    for (const { college, term, count } of headings.values()) {
      if (isOwn(college)) terms.set(term, (terms.get(term) ?? 0) + count);
    }
  }
  return terms;
}

/** Why a college has no use of the set's records of a type, if it has none. */
export function sayGap(plan: Plan, type: RecordType, college: string): string | undefined {
  if (type.reference || !plan.colleges.has(college)) return undefined;
  const surveys = plan.surveys.filter(([held]) => held === type).map(([, survey]) => survey);
  // A code that is no college's is a slip in a record that may well be this college's own.
  const isAnother = (code: string): boolean =>
    code !== college && plan.dictionary.reporters.some((listed) => listed.code === code && listed.kind === "college");
  const terms = termsOf(surveys, (code) => type.districtWide === true || !isAnother(code));
  if (!terms) return undefined;
  if (terms.size === 0) return `No ${type.code} records were sent for college ${college}.`;
  const isOtherTerm = (term: string): boolean => term !== plan.context.term && plan.dictionary.calendar.isTerm(term);
  return [...terms.keys()].every(isOtherTerm)
    ? `The ${type.code} records of college ${college} are for another term.`
    : undefined;
}

/** The codes whose records of a type, in this file, are all for one and the same wrong term. */
export function staleColleges(plan: Plan, source: SurveyedSource, type: RecordType): Set<string> {
  const stale = new Set<string>();
  if (plan.settings.overrides?.[GENERAL.wrongTerm.id]) return stale;
  const surveys = [...source.surveys]
    .filter(([held]) => fileCodeOf(held) === fileCodeOf(type))
    .map(([, survey]) => survey);
  for (const college of new Set([...plan.colleges, plan.reporter])) {
    const terms = [...(termsOf(surveys, (code) => code === college || code === "") ?? [])];
    if (terms.length !== 1) continue;
    const [[term, count]] = terms;
    if (count >= FEWEST_RECORDS && term !== plan.context.term && plan.dictionary.calendar.isTerm(term))
      stale.add(college);
  }
  return stale;
}
