import type { Edit, RecordType, Rulebook, RuleSet } from "./model";

const known = new WeakMap<RuleSet, Map<string, RuleSet>>();

const differsByTerm = ({ edits }: RecordType): boolean => new Set(edits.map(({ id }) => id)).size < edits.length;

function reorder(ruleSet: RuleSet, term: string): RuleSet {
  const { order, isTerm } = ruleSet.calendar;
  if (!isTerm(term) || !ruleSet.recordTypes.some(differsByTerm)) return ruleSet;
  const holds = ({ from, until }: Edit): number =>
    Number((!from || order(from) <= order(term)) && (!until || order(term) < order(until)));
  const recordTypes = ruleSet.recordTypes.map((type) =>
    differsByTerm(type) ? { ...type, edits: type.edits.toSorted((a, b) => holds(a) - holds(b)) } : type,
  );
  return { ...ruleSet, recordTypes };
}

/**
 * An edit whose limit or severity changes from a term has a version for each period, and is worded by the last.
 * This puts that term's version last. Files are judged just the same.
 */
export function wordedForTerm(rules: Rulebook, term: string): Rulebook {
  const worded = rules.map((ruleSet) => {
    if (!known.has(ruleSet)) known.set(ruleSet, new Map());
    const byTerm = known.get(ruleSet)!;
    if (!byTerm.has(term)) byTerm.set(term, reorder(ruleSet, term));
    return byTerm.get(term)!;
  });
  return worded.every((ruleSet, index) => ruleSet === rules[index]) ? rules : worded;
}
