import type { Finding, Listener, Report, SetFile, Settings } from "./types";
import { validate } from "./validate";

interface Options extends Pick<Listener, "progress"> {
  /** Past this many findings of records, the rest are only counted. */
  maxFindings?: number;
}

/** Checks files and keeps the findings in memory, in the order of the files and their lines. */
export async function checkFiles(
  files: readonly SetFile[],
  settings: Settings = {},
  options: Options = {},
): Promise<Report> {
  const { maxFindings = Infinity, progress } = options;
  const byFile = new Map<string | null, Finding[]>();
  const editsSeen = new Set<string>();
  let kept = 0;
  let findingsOmitted = 0;

  function keep(finding: Finding): void {
    // Every edit keeps an example, however many findings came before it.
    if (kept >= maxFindings && editsSeen.has(finding.edit)) findingsOmitted++;
    else {
      kept++;
      editsSeen.add(finding.edit);
      if (!byFile.has(finding.file)) byFile.set(finding.file, []);
      byFile.get(finding.file)!.push(finding);
    }
  }

  const summary = await validate(files, settings, { progress, findings: (batch) => batch.forEach(keep) });
  const names = new Set(summary.files.map(({ name }) => name));
  const ofRecords = [...names].map((name) => (byFile.get(name) ?? []).sort((a, b) => a.line! - b.line!));
  return { ...summary, findings: summary.findings.concat(...ofRecords), findingsOmitted };
}
