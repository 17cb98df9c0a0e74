/** Works out what a set of files is for, when nobody has said. */
import { findElement } from "@/lib/engine/rules/lookup";
import type { Collection, RecordType, Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { findCode, passesFieldCheck } from "@/lib/engine/rules/values";
import { addTo, type TypeSurvey } from "./survey";

export type TypeSurveys = readonly (readonly [RecordType, TypeSurvey])[];

/** A second college that is not in every file needs this share of the records, or it is more likely a typing mistake. */
const SIBLING_SHARE = 0.1;

function mostCommon<Key>(counts: Iterable<readonly [Key, number]>): Key | undefined {
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function countRecords(surveys: TypeSurveys, includes: (type: RecordType) => boolean): number {
  return surveys.reduce((sum, [type, { count }]) => sum + (includes(type) ? count : 0), 0);
}

type Counted = (survey: TypeSurvey) => Map<string, number>;

/** What most files give, each by most of its records. Records decide only between equals, as one large file may be stale. */
function ofMostFiles(surveys: TypeSurveys, pick: Counted, isValid: (value: string) => boolean): string | undefined {
  const records = countRecords(surveys, () => true);
  const votes = new Map<string, number>();
  for (const [type, survey] of surveys) {
    const valid = [...pick(survey)].filter(([value]) => isValid(value));
    for (const [value, count] of valid) addTo(votes, value, count / (records + 1));
    if (valid.length > 0 && !type.file) addTo(votes, mostCommon(valid)!);
  }
  return mostCommon(votes);
}

export function inferDictionary(rules: Rulebook, surveys: TypeSurveys): RuleSet | undefined {
  if (surveys.length === 0) return undefined;
  return mostCommon(
    rules.map((dictionary) => [dictionary, countRecords(surveys, (type) => dictionary.recordTypes.includes(type))]),
  );
}

export function inferTerm({ calendar }: RuleSet, surveys: TypeSurveys, collection?: Collection): string | undefined {
  const isValid = (term: string): boolean => calendar.isTerm(term) && (collection?.takesTerm(term) ?? true);
  return (
    ofMostFiles(surveys, ({ terms }) => terms, isValid) ??
    ofMostFiles(surveys, ({ guessedTerms }) => guessedTerms, isValid) ??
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

/** Tells a second college's records from another's wrong file, or from one student or course with the wrong code. */
function isReportedToo(surveys: TypeSurveys, main: string, code: string): boolean {
  const types = [...new Set(surveys.map(([type]) => type))];
  const countOf = (college: string, wanted: RecordType): number =>
    surveys.reduce((sum, [type, { colleges }]) => sum + (type === wanted ? (colleges.get(college) ?? 0) : 0), 0);
  const held = types.filter((type) => countOf(code, type) > 0);
  if (!held.some((type) => countOf(main, type) > 0)) return false;
  // The employee census is the district's to send, and a small college may have a single record in it.
  if (types.every((type) => type.districtWide)) return true;
  const own = held.filter((type) => !type.file && !type.districtWide);
  if (own.some(({ person }) => person) && own.some(({ person }) => !person)) return true;

  const counts = held.map((type) => countOf(code, type));
  const share = counts.reduce((sum, count) => sum + count, 0) / countRecords(surveys, () => true);
  const isEverywhere = held.length > 1 && held.length === types.length;
  const isOfSeveral = held.some((type, at) => counts[at] > 1 && (type.key.length === 1 || Math.min(...counts) > 1));
  return isOfSeveral && (isEverywhere || share >= SIBLING_SHARE);
}

/** The college of most files, or its district when a second of the district's colleges is plainly there too. */
export function inferReporter({ reporters }: RuleSet, surveys: TypeSurveys): string | undefined {
  const listed = new Map(reporters.map((reporter) => [reporter.code, reporter]));
  const isDistrict = (code: string): boolean => listed.get(code)?.kind === "district";
  const couldReport = (code: string): boolean =>
    surveys.some(([type, { colleges }]) => {
      if (code === "" || !colleges.has(code)) return false;
      if (listed.has(code)) return !isDistrict(code) || type.districtWide;
      const element = findElement(type, type.collegeElement!)!;
      // A college that has closed is still one of its element's codes.
      return findCode(element, code) !== undefined || (element.form !== undefined && passesFieldCheck(element, code));
    });
  const given: Counted = ({ colleges }) => colleges;
  const main = ofMostFiles(surveys, given, (code) => !isDistrict(code) && couldReport(code));
  if (main === undefined) return ofMostFiles(surveys, given, couldReport);

  const district = listed.get(main)?.district;
  const siblings = reporters.filter((other) => other.district === district && other.code !== main);
  return district && siblings.some(({ code }) => isReportedToo(surveys, main, code)) ? district : main;
}
