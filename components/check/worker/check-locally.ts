import type { Row } from "@/lib/engine/rules/model";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import { checkFiles } from "@/lib/engine/validation/check-files";
import { readReferenceTable } from "@/lib/engine/validation/read-reference-table";
import type { Finding, Progress } from "@/lib/engine/validation/types";
import { shippedRules } from "@/lib/states";
import type { CheckInput, CheckResult } from "./messages";
import { findingTallier } from "./tally-findings";

/** Keeps a browser tab's memory bounded. The totals stay exact. */
const MOST_LISTED = 200_000;

export async function checkLocally(
  input: CheckInput,
  progress: (progress: Progress) => void,
): Promise<{ result: CheckResult; findings: Finding[] }> {
  const references: Record<string, readonly Row[]> = {};
  const referenceNotes: string[] = [];
  for (const [code, file] of Object.entries(input.references)) {
    const { rows, findings } = await readReferenceTable(shippedRules, fileOfBlob(file), code);
    const error = findings.find(({ severity }) => severity === "error");
    if (!error && rows.length > 0) references[code] = rows;
    else
      referenceNotes.push(
        `${file.name} was not used. ${error?.line ? `Line ${error.line}: ` : ""}${error?.message ?? "It has no rows."}`,
      );
  }

  const tallier = findingTallier();
  const files = input.files.map(fileOfBlob);
  const { findings, findingsOmitted, ...rest } = await checkFiles(
    shippedRules,
    files,
    { references },
    { progress, maxFindings: MOST_LISTED, fullIds: true, watch: tallier.count },
  );
  const summary = tallier.addTo({ ...rest, findings: findings.filter(({ line }) => line === null) });
  return { result: { summary, omitted: findingsOmitted, referenceNotes }, findings };
}
