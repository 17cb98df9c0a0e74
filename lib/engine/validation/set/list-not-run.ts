import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { RecordChecker } from "../record/record-checker";
import type { NotRun } from "../types";
import { sayList } from "../wording";
import type { LinkIndex } from "./link-index";
import type { Plan } from "./plan";
import type { Tally } from "./tally";

/** The edits that read a table which does not cover some college. */
function uncoveredColleges(rules: Rulebook, checker: RecordChecker, index: LinkIndex, tally: Tally): NotRun[] {
  const { type, edits, selections } = checker;
  const holders = tally.parts().filter(({ fileTallies }) => fileTallies.some(({ record }) => record === type.code));
  return (selections.size > 0 ? edits.links : []).flatMap(({ follower: { link, broughtSlots }, required }) => {
    const uncovered = holders.map(({ college }) => college).filter((college) => !index.coveredParts(link).has(college));
    if (!required.partialTable || uncovered.length === 0) return [];
    const reason = `The ${getRecordType(rules, link.to).name} that is loaded holds no ${type.code} records of college ${sayList(uncovered, "or")}.`;
    const readers = edits.others.filter(({ slots }) => slots.some((slot) => broughtSlots.includes(slot)));
    return [required, ...readers.map(({ rule }) => rule)].map(({ id }) => ({ edit: id, reason }));
  });
}

/** The edits that lacked a file or a table, each once. */
export function listNotRun(plan: Plan, checkers: Iterable<RecordChecker>, index: LinkIndex, tally: Tally): NotRun[] {
  const all = [...checkers]
    .filter(({ type }) => plan.collection.records.includes(type.code))
    .flatMap((checker) => [
      ...[...checker.selections.values()].flatMap(({ notRun }) => notRun),
      ...uncoveredColleges(plan.rules, checker, index, tally),
    ]);
  return [...new Map([...all, ...plan.faults.notRun()].map((entry) => [entry.edit, entry])).values()].sort((a, b) =>
    a.edit.localeCompare(b.edit),
  );
}
