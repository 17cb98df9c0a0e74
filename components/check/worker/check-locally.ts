import type { Row } from "@/lib/dictionary/model";
import { fileOfBlob } from "@/lib/intake/input-file";
import { readReferenceTable } from "@/lib/validation/read-reference-table";
import type { CheckedRecord, Progress } from "@/lib/validation/types";
import { validate } from "@/lib/validation/validate";
import type { CheckInput, CheckResult, LocalFinding } from "./messages";

/** Keeps a browser tab's memory bounded. The totals stay exact. */
export const MOST_LISTED = 200_000;

export async function checkLocally(
  input: CheckInput,
  progress: (progress: Progress) => void,
): Promise<{ result: CheckResult; findings: LocalFinding[] }> {
  const references: Record<string, readonly Row[]> = {};
  const referenceNotes: string[] = [];
  for (const [code, file] of Object.entries(input.references)) {
    const { rows, findings } = await readReferenceTable(fileOfBlob(file), code);
    const errors = findings.filter(({ severity }) => severity === "error");
    const unreadable = errors.find(({ line }) => line === null);
    if (unreadable || rows.length === 0) {
      referenceNotes.push(`${file.name} was not used. ${(unreadable ?? errors[0])?.message ?? "It has no rows."}`);
      continue;
    }
    references[code] = rows;
    if (errors.length > 0) {
      referenceNotes.push(
        `Rows of ${file.name} with errors were left out. The first is on line ${errors[0].line}: ${errors[0].message}`,
      );
    }
  }

  const listed: LocalFinding[] = [];
  let omitted = 0;
  function records(batch: CheckedRecord[]): void {
    for (const record of batch) {
      for (const finding of record.findings) {
        if (listed.length < MOST_LISTED) listed.push({ ...finding, label: record.label });
        else omitted++;
      }
    }
  }
  const summary = await validate(input.files.map(fileOfBlob), { references }, { records, progress });
  return { result: { summary, omitted, referenceNotes }, findings: [...summary.findings, ...listed] };
}
