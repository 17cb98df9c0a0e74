import { fileCodeOf, getCollection, ruleSetOf } from "@/lib/engine/rules/lookup";
import type {
  Calendar,
  Collection,
  InForce,
  RecordType,
  Rulebook,
  RuleSet,
  TermContext,
} from "@/lib/engine/rules/model";
import type { Settings } from "../types";
import { type TypeSurveys, inferCollection, inferDictionary, inferReporter, inferTerm } from "./infer";
import { RuleFaults } from "./rule-faults";
import { addTo, emptyTypeSurvey, type SurveyedSource } from "./survey";

/** What a set is checked as, settled before its first record is. */
export interface Plan {
  rules: Rulebook;
  settings: Settings;
  dictionary: RuleSet;
  collection: Collection;
  /** Its term is "" when no record gives a valid one. */
  context: TermContext;
  faults: RuleFaults;
  /** "" when no record names a known college. */
  reporter: string;
  /** The codes that records may carry. */
  colleges: ReadonlySet<string>;
  district: string | undefined;
  /** Records in the set by type, leaving out those that a later file replaces. */
  counts: ReadonlyMap<string, number>;
  /** What each source holds of each of those types. */
  surveys: TypeSurveys;
  /** Whether a source's records of a type count, or a later file replaces them. */
  isCurrent(source: SurveyedSource, type: RecordType): boolean;
}

/** The part that a record belongs to. What names no college of the sender's stays with the sender. */
export function partOf({ colleges, reporter }: Plan, collegeCode: string): string {
  return colleges.has(collegeCode) ? collegeCode : reporter;
}

export function termContext(calendar: Calendar, term: string, ageDate: string): TermContext {
  const now = term === "" ? Number.MAX_SAFE_INTEGER : calendar.order(term);
  const holds = ({ from, until }: InForce): boolean =>
    (from === undefined || calendar.order(from) <= now) && (until === undefined || now < calendar.order(until));
  return { term, ageDate, holds };
}

function newestOnly(sources: readonly SurveyedSource[]): Plan["isCurrent"] {
  const newest = new Map<string, number>();
  for (const { surveys, generation } of sources) {
    for (const file of [...surveys.keys()].map(fileCodeOf))
      newest.set(file, Math.max(generation, newest.get(file) ?? generation));
  }
  return (source, type) => source.generation === newest.get(fileCodeOf(type));
}

/** A table with headings and no rows still says which collection it is for. */
function headingsOnly(sources: readonly SurveyedSource[]): TypeSurveys {
  return sources.flatMap(({ source: { table } }) =>
    table ? [[table, { ...emptyTypeSurvey(), count: 1 }] as const] : [],
  );
}

/** Null when the settings name no collection and no file holds a record to tell it by. */
export function makePlan(rules: Rulebook, sources: readonly SurveyedSource[], settings: Settings): Plan | null {
  const isCurrent = newestOnly(sources);
  const surveys = sources.flatMap((source) => [...source.surveys].filter(([type]) => isCurrent(source, type)));
  const clues = surveys.length > 0 ? surveys : headingsOnly(sources);
  const given = settings.collection && getCollection(rules, settings.collection);
  const dictionary = given ? ruleSetOf(rules, given.state) : inferDictionary(rules, clues);
  if (!dictionary) return null;

  const { calendar, reporters } = dictionary;
  const ofState = clues.filter(([type]) => dictionary.recordTypes.includes(type));
  const term = settings.term ?? inferTerm(dictionary, ofState, given);
  if (term !== undefined && !calendar.isTerm(term)) throw new Error(`"${term}" is not a ${dictionary.name} term.`);
  const collection = given ?? inferCollection(dictionary, ofState, term);
  const reporter = settings.reporter ?? inferReporter(dictionary, ofState) ?? "";
  const members =
    settings.colleges ?? reporters.filter(({ district }) => district === reporter).map(({ code }) => code);
  const isDistrict = members.length > 0 && !members.includes(reporter);
  const ageDate = settings.ageDate ?? (term === undefined ? "" : calendar.ageDate(term, collection.id));

  const counts = new Map<string, number>();
  for (const [type, { count }] of surveys) addTo(counts, type.code, count);
  const faults = new RuleFaults();
  return {
    rules,
    settings,
    dictionary,
    collection,
    context: { ...termContext(calendar, term ?? "", ageDate), ruleFailed: faults.add },
    faults,
    reporter,
    colleges: new Set(isDistrict ? members : [reporter].filter(Boolean)),
    district: isDistrict ? reporter : (settings.district ?? reporters.find(({ code }) => code === reporter)?.district),
    counts,
    surveys,
    isCurrent,
  };
}
