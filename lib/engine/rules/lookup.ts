import type { Collection, Element, RecordType, Rulebook, RuleSet } from "./model";

const typesByCode = new WeakMap<RuleSet, Map<string, RecordType>>();

function findInSet(ruleSet: RuleSet, code: string): RecordType | undefined {
  if (!typesByCode.has(ruleSet))
    typesByCode.set(ruleSet, new Map(ruleSet.recordTypes.map((type) => [type.code, type])));
  return typesByCode.get(ruleSet)!.get(code);
}

export function recordTypesOf(rules: Rulebook): RecordType[] {
  return rules.flatMap((ruleSet) => ruleSet.recordTypes);
}

export function collectionsOf(rules: Rulebook): Collection[] {
  return rules.flatMap((ruleSet) => ruleSet.collections);
}

export function findRecordType(rules: Rulebook, code: string): RecordType | undefined {
  for (const ruleSet of rules) {
    const type = findInSet(ruleSet, code);
    if (type) return type;
  }
  return undefined;
}

export function getRecordType(rules: Rulebook, code: string): RecordType {
  return findInSet(ruleSetOfRecord(rules, code), code)!;
}

export function getCollection(rules: Rulebook, id: string): Collection {
  const collection = collectionsOf(rules).find((candidate) => candidate.id === id);
  if (!collection) throw new Error(`There is no collection ${id}.`);
  return collection;
}

export function ruleSetOf(rules: Rulebook, state: string): RuleSet {
  const ruleSet = rules.find((candidate) => candidate.state === state);
  if (!ruleSet) throw new Error(`There is no rule set for ${state}.`);
  return ruleSet;
}

export function ruleSetOfRecord(rules: Rulebook, code: string): RuleSet {
  const ruleSet = rules.find((candidate) => findInSet(candidate, code));
  if (!ruleSet) throw new Error(`There is no record type ${code}.`);
  return ruleSet;
}

/** The rulebook with this set, first, in place of its state's. */
export function withRuleSet(rules: Rulebook, ruleSet: RuleSet): Rulebook {
  return [ruleSet, ...rules.filter(({ state }) => state !== ruleSet.state)];
}

export function findElement(type: RecordType, id: string): Element | undefined {
  return type.elements.find((element) => element.id === id);
}

/** The code of the file that carries a record type. */
export function fileCodeOf(type: RecordType): string {
  return type.file ?? type.code;
}

/** The files that a collection takes, by code. */
export function fileCodesOf(rules: Rulebook, collection: Collection): string[] {
  return [...new Set(collection.records.map((code) => fileCodeOf(getRecordType(rules, code))))];
}
