import { getRecordType } from "@/lib/engine/rules/lookup";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { readRecords } from "@/lib/features/results/read-records";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { RecordSource } from "@/lib/states/judged-records";
import { Refusal } from "@/lib/shared/refusal";

export class NoRecords extends Refusal {
  constructor() {
    super("conflict", "This version has no result yet, or its records are no longer kept.");
  }
}

/** For a page, which says so in place of its figures. */
export function unlessNoRecords<Outcome>(work: Promise<Outcome>): Promise<Outcome | null> {
  return work.catch((error: unknown) => {
    if (error instanceof NoRecords) return null;
    throw error;
  });
}

/** Works something out from one college's stored records. The caller has checked that they may be read. */
export async function fromRecords<Outcome>(
  { resultId, college }: ResultShare,
  work: (source: RecordSource) => Promise<Outcome>,
): Promise<Outcome> {
  const result = await db().result.findUniqueOrThrow({ where: { id: resultId } });
  const rules = await rulesOfResult(result);
  const outcome = await work(async function* (code, elements) {
    // A line that may hold another college's text gives none of its values.
    const blank = { row: Object.fromEntries(elements.map((id) => [id, ""])), person: null, explanations: [] };
    for await (const batch of readRecords({ resultId, colleges: [college] }, getRecordType(rules, code), elements)) {
      yield batch.map((record) => (record.districtOnly ? { ...record, ...blank } : record));
    }
  });
  // Asked last, since retention may have removed the records while they were being read.
  if (await db().submission.count({ where: { id: result.submissionId, prunedAt: { not: null } } }))
    throw new NoRecords();
  return outcome;
}
