import type { Row, Rulebook } from "@/lib/engine/rules/model";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import { checkFiles } from "@/lib/engine/validation/check-files";
import { readReferenceFiles } from "@/lib/engine/validation/read-reference-files";
import type { Finding, Progress } from "@/lib/engine/validation/types";
import type { CheckInput, CheckResult } from "./messages";
import { findingTallier } from "./tally-findings";

/** Keeps a browser tab's memory bounded. The totals stay exact. */
const MOST_LISTED = 200_000;

export async function checkLocally(
  rules: Rulebook,
  input: CheckInput,
  progress: (progress: Progress) => void,
): Promise<{ result: CheckResult; findings: Finding[] }> {
  const references: Record<string, readonly Row[]> = {};
  const referenceNotes: string[] = [];
  for (const [code, chosen] of Object.entries(input.references)) {
    const { rows, notices, refusals } = await readReferenceFiles(rules, chosen.map(fileOfBlob), code);
    references[code] = rows;
    referenceNotes.push(...refusals.map(({ name, reason }) => `${name} was not used. ${reason}`), ...notices);
  }

  const tallier = findingTallier();
  const files = input.files.map(fileOfBlob);
  const { findings, findingsOmitted, ...rest } = await checkFiles(
    rules,
    files,
    { references },
    { progress, maxFindings: MOST_LISTED, fullIds: true, watch: tallier.count },
  );
  const summary = tallier.addTo({ ...rest, findings: findings.filter(({ line }) => line === null) });
  return { result: { summary, omitted: findingsOmitted, referenceNotes }, findings };
}
