/** Works out what a set of files is for, when nobody has said. */
import { findElement } from "@/lib/engine/rules/lookup";
import type { Collection, RecordType, Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { addTo, type TypeSurvey } from "./survey";

export type TypeSurveys = readonly (readonly [RecordType, TypeSurvey])[];

/** A second college with fewer record types and a smaller share than this is more likely a typing mistake. */
const SIBLING = { types: 2, share: 0.1 };

function mostCommon<Key>(counts: Iterable<readonly [Key, number]>): Key | undefined {
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function countRecords(surveys: TypeSurveys, includes: (type: RecordType) => boolean): number {
  return surveys.reduce((sum, [type, { count }]) => sum + (includes(type) ? count : 0), 0);
}

function total(surveys: TypeSurveys, pick: (survey: TypeSurvey) => Map<string, number>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [, survey] of surveys) for (const [key, count] of pick(survey)) addTo(counts, key, count);
  return counts;
}

export function inferDictionary(rules: Rulebook, surveys: TypeSurveys): RuleSet | undefined {
  if (surveys.length === 0) return undefined;
  return mostCommon(
    rules.map((dictionary) => [dictionary, countRecords(surveys, (type) => dictionary.recordTypes.includes(type))]),
  );
}

export function inferTerm({ calendar }: RuleSet, surveys: TypeSurveys): string | undefined {
  const likeliest = (terms: Map<string, number>): string | undefined =>
    mostCommon([...terms].filter(([term]) => calendar.isTerm(term)));
  return (
    likeliest(total(surveys, ({ terms }) => terms)) ??
    likeliest(total(surveys, ({ guessedTerms }) => guessedTerms)) ??
    calendar.current?.()
  );
}

export function inferCollection({ collections }: RuleSet, surveys: TypeSurveys, term?: string): Collection {
  const forTerm = collections.filter((collection) => term !== undefined && collection.takesTerm(term));
  return mostCommon(
    (forTerm.length > 0 ? forTerm : collections).map((collection) => [
      collection,
      countRecords(surveys, (type) => collection.records.includes(type.code)),
    ]),
  )!;
}

/** The college with the most records, or its district when a second of the district's colleges is plainly there too. */
export function inferReporter({ reporters }: RuleSet, surveys: TypeSurveys): string | undefined {
  const listed = new Map(reporters.map((reporter) => [reporter.code, reporter]));
  const couldReport = (code: string): boolean =>
    surveys.some(([type, { colleges }]) => {
      if (code === "" || !colleges.has(code)) return false;
      if (listed.has(code)) return listed.get(code)!.kind !== "district" || type.districtWide;
      const element = findElement(type, type.collegeElement!)!;
      return element.form !== undefined && passesFieldCheck(element, code);
    });
  const candidates = [...total(surveys, ({ colleges }) => colleges)].filter(([code]) => couldReport(code));
  const colleges = candidates.filter(([code]) => listed.get(code)?.kind !== "district");
  const main = mostCommon(colleges);
  if (main === undefined) return mostCommon(candidates);

  const district = listed.get(main)?.district;
  const records = countRecords(surveys, () => true);
  const typesOf = (code: string): number =>
    new Set(surveys.filter(([, held]) => held.colleges.has(code)).map(([type]) => type)).size;
  // The employee census is the district's to send, and a small college may have a single record in it.
  const isDistrictWide = surveys.every(([type]) => type.districtWide);
  const hasSibling = colleges.some(
    ([code, count]) =>
      code !== main &&
      listed.get(code)?.district === district &&
      (isDistrictWide || typesOf(code) >= SIBLING.types || count >= records * SIBLING.share),
  );
  return district && hasSibling ? district : main;
}
