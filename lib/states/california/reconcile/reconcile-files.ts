import { getCollection } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Listener, SetFile, Settings } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/validate";
import { Refusal } from "@/lib/shared/refusal";
import { RecordFinder } from "./place-rows";
import type { StateRow } from "./read-state-report";
import { isCompared, MOST_FINDINGS_COMPARED, reconcile } from "./reconcile";
import type { PlacedFinding, Reconciliation, SentRecord } from "./types";

/** Checks files, with no database, and reconciles them with the state's report. */
export async function reconcileFiles(
  rules: Rulebook,
  files: readonly SetFile[],
  rows: readonly StateRow[],
  settings: Settings = {},
  progress?: Listener["progress"],
): Promise<Reconciliation> {
  const finder = new RecordFinder(rules, rows);
  const wanted: (Omit<SentRecord, "file"> & { fileIndex: number })[] = [];
  const findings: PlacedFinding[] = [];
  let findingsOmitted = 0;
  const summary = await validate(rules, files, settings, {
    progress,
    records(batch) {
      for (const record of batch) {
        if (finder.wants(record)) wanted.push(record);
        else finder.tally(record);
        for (const finding of record.findings.filter(isCompared)) {
          if (findings.length < MOST_FINDINGS_COMPARED) findings.push({ ...finding, ordinal: record.ordinal });
          else if (finding.severity === "error") findingsOmitted++;
        }
      }
    },
  });
  if (!summary.collection || !summary.term || getCollection(rules, summary.collection).state !== "CA")
    throw new Refusal("invalid", "These are not California files with a term, so they have no report from the state.");
  for (const record of wanted) finder.keep({ ...record, file: summary.files[record.fileIndex].name });
  const set = {
    rules,
    term: summary.term,
    colleges: [summary.reporter ?? [], summary.colleges.map(({ college }) => college)].flat(),
    records: Object.keys(summary.records),
    finder,
    findings: [...summary.findings.filter(isCompared), ...findings],
    findingsOmitted,
  };
  return reconcile(set, rows);
}
