import { california } from "@/lib/states/california";
import type {
  Collection,
  CollectionId,
  Element,
  RecordType,
  StateCode,
  Rulebook,
  RuleSet,
} from "@/lib/engine/rules/model";
import { compileRuleSet } from "@/lib/engine/rules/compile/compile-rule-set";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { washington } from "@/lib/states/washington";

/** The rules that come with this release. The portal uses stored ones: see lib/features/rule-sets. */
export const shippedRules: Rulebook = [california, washington];
export const shippedDocuments = Object.fromEntries(
  shippedRules.map(({ state, document }) => [state, document]),
) as Record<StateCode, RuleDocument>;

/** A rule set that was checked when it was shipped or published. */
export function compileRules(document: RuleDocument): RuleSet {
  return compileRuleSet(document, getDictionary(document.state).library);
}

export const dictionaries = shippedRules;
export const collections: readonly Collection[] = dictionaries.flatMap((dictionary) => dictionary.collections);
export const recordTypes: readonly RecordType[] = dictionaries.flatMap((dictionary) => dictionary.recordTypes);

const recordTypesByCode = new Map(recordTypes.map((type) => [type.code, type]));

export function findRecordType(code: string): RecordType | undefined {
  return recordTypesByCode.get(code);
}

export function getRecordType(code: string): RecordType {
  const type = findRecordType(code);
  if (!type) throw new Error(`There is no record type ${code}.`);
  return type;
}

export function findElement(type: RecordType, id: string): Element | undefined {
  return type.elements.find((element) => element.id === id);
}

export function isCollectionId(id: string): id is CollectionId {
  return collections.some((collection) => collection.id === id);
}

export function getCollection(id: string): Collection {
  const collection = collections.find((candidate) => candidate.id === id);
  if (!collection) throw new Error(`There is no collection ${id}.`);
  return collection;
}

export function getDictionary(state: StateCode): RuleSet {
  const dictionary = dictionaries.find((candidate) => candidate.state === state);
  if (!dictionary) throw new Error(`There is no dictionary for ${state}.`);
  return dictionary;
}

export function dictionaryOfRecord(code: string): RuleSet {
  const type = getRecordType(code);
  return dictionaries.find((dictionary) => dictionary.recordTypes.includes(type))!;
}

/** "Fall 2026". */
export function describeTerm(collection: string, term: string): string {
  return getDictionary(getCollection(collection).state).calendar.describe(term);
}

/** The code of the file that carries a record type. */
export function fileCodeOf(type: RecordType): string {
  return type.file ?? type.code;
}

/** The files that a collection takes, by code. */
export function fileCodesOf(collection: Collection): string[] {
  return [...new Set(collection.records.map((code) => fileCodeOf(getRecordType(code))))];
}
