import type { Finding, Listener, Report, SetFile, Settings } from "./types";
import { validate } from "./validate";

export interface CheckOptions extends Pick<Listener, "progress" | "examplesPerEdit"> {
  /** Past this many findings of records, the rest are only counted. */
  maxFindings?: number;
}

interface Kept {
  findings: Finding[];
  byEdit: Map<string, number>;
}

/** Checks files and keeps the findings in memory, in the order of the files and their lines. */
export async function checkFiles(
  files: readonly SetFile[],
  settings: Settings = {},
  { maxFindings = Infinity, ...listener }: CheckOptions = {},
): Promise<Report> {
  const { examplesPerEdit = Infinity } = listener;
  const byFile = new Map<string | null, Kept>();
  let kept = 0;

  function keep(finding: Finding): void {
    if (!byFile.has(finding.file)) byFile.set(finding.file, { findings: [], byEdit: new Map() });
    const { findings, byEdit } = byFile.get(finding.file)!;
    const examples = byEdit.get(finding.edit) ?? 0;
    // Every edit keeps an example, however many findings came before it.
    if (examples >= examplesPerEdit || (kept >= maxFindings && examples > 0)) return;
    kept++;
    byEdit.set(finding.edit, examples + 1);
    findings.push(finding);
  }

  const summary = await validate(files, settings, { ...listener, findings: (batch) => batch.forEach(keep) });
  const names = new Set(summary.files.map(({ name }) => name));
  const ofRecords = [...names].map((name) => (byFile.get(name)?.findings ?? []).sort((a, b) => a.line! - b.line!));
  const findings = summary.findings.concat(...ofRecords);
  const total = summary.colleges.flatMap(({ groups }) => groups).reduce((sum, { count }) => sum + count, 0);
  return { ...summary, findings, findingsOmitted: total - findings.length };
}
