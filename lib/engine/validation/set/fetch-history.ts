import type { RawRecord } from "@/lib/engine/intake/types";
import type { PersonHistory, RecordChecker } from "../record/record-checker";
import type { History } from "../types";

interface Asker extends PersonHistory {
  identifiers: string[];
}

/** Asks for the history of a batch's people in one go, rather than once a record. */
export async function fetchHistory(
  history: History,
  checker: RecordChecker,
  batch: readonly RawRecord[],
  into: Map<RawRecord, PersonHistory>,
): Promise<void> {
  const wanted = checker.type.history;
  if (!wanted) return;
  const byCollege = new Map<string | null, Asker[]>();
  for (const raw of batch) {
    const identifiers = raw.type === checker.type ? checker.reader.identifiersOf(raw) : [];
    if (identifiers.length === 0) continue;
    const college = wanted.anyCollege ? null : checker.partOf(raw);
    const asker: Asker = { identifiers, earlier: [] };
    if (!byCollege.has(college)) byCollege.set(college, []);
    byCollege.get(college)!.push(asker);
    into.set(raw, asker);
  }

  for (const [college, askers] of byCollege) {
    // An earlier record that lacked the person's first identifier is stored under the next.
    for (let choice = 0, unknown = askers; unknown.length > 0; choice++) {
      const people = unknown.map(({ identifiers }) => identifiers[choice]);
      const found = await history.find({ record: wanted.record, college, people });
      unknown.forEach((asker, position) => (asker.earlier = found[position]));
      unknown = unknown.filter(({ earlier, identifiers }) => earlier.length === 0 && identifiers.length > choice + 1);
    }
    if (!wanted.issuesNumber) continue;
    const numbers = await history.issueNumbers(askers.map(({ identifiers }) => identifiers[0]));
    askers.forEach((asker, position) => (asker.issuedNumber = numbers[position]));
  }
}
