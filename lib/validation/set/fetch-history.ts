import type { RawRecord } from "@/lib/intake/types";
import type { PersonHistory, RecordChecker } from "../record/record-checker";
import type { History } from "../types";

/** Asks for the history of a batch's people in one go, rather than once a record. */
export async function fetchHistory(
  history: History,
  checker: RecordChecker,
  batch: readonly RawRecord[],
  into: Map<RawRecord, PersonHistory>,
): Promise<void> {
  const wanted = checker.type.history;
  if (!wanted) return;
  const byCollege = new Map<string | null, { raws: RawRecord[]; people: string[] }>();
  for (const raw of batch) {
    const person = raw.type === checker.type ? checker.reader.personOf(raw) : "";
    if (person === "") continue;
    const college = wanted.anyCollege ? null : checker.partOf(raw);
    if (!byCollege.has(college)) byCollege.set(college, { raws: [], people: [] });
    byCollege.get(college)!.raws.push(raw);
    byCollege.get(college)!.people.push(person);
  }
  for (const [college, { raws, people }] of byCollege) {
    const earlier = await history.find({ record: wanted.record, college, people });
    const numbers = wanted.issuesNumber ? await history.issueNumbers(people) : [];
    raws.forEach((raw, position) => into.set(raw, { earlier: earlier[position], issuedNumber: numbers[position] }));
  }
}
