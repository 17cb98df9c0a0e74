import type { Rulebook } from "@/lib/engine/rules/model";
import type { Finding, Listener, Report, SetFile, Settings } from "./types";
import { validate } from "./validate";

export interface CheckOptions extends Pick<Listener, "progress" | "examplesPerEdit" | "fullIds"> {
  /** Past this many findings of records, the rest are only counted. */
  maxFindings?: number;
  /** Takes the findings of records in place of the report, in batches that are each of one file and in line order. */
  take?(batch: Finding[]): void;
  /** Sees every finding of a record, those that are not kept too. */
  watch?(finding: Finding): void;
}

/** Checks files and keeps the findings in memory, in the order of the files and their lines. */
export async function checkFiles(
  rules: Rulebook,
  files: readonly SetFile[],
  settings: Settings = {},
  { maxFindings = Infinity, take, watch, ...listener }: CheckOptions = {},
): Promise<Report> {
  const { examplesPerEdit = Infinity } = listener;
  const byFile = new Map<string | null, { findings: Finding[]; byEdit: Map<string, number> }>();
  let kept = 0;

  function keep(batch: Finding[]): void {
    if (watch) batch.forEach(watch);
    if (!byFile.has(batch[0].file)) byFile.set(batch[0].file, { findings: [], byEdit: new Map() });
    const { findings, byEdit } = byFile.get(batch[0].file)!;
    const wanted = batch.filter(({ edit }) => {
      const examples = byEdit.get(edit) ?? 0;
      // Every edit keeps an example, however many findings came before it.
      if (examples >= examplesPerEdit || (kept >= maxFindings && examples > 0)) return false;
      kept++;
      byEdit.set(edit, examples + 1);
      return true;
    });
    if (take) take(wanted);
    else for (const finding of wanted) findings.push(finding);
  }

  const summary = await validate(rules, files, settings, { ...listener, findings: keep });
  const names = new Set(summary.files.map(({ name }) => name));
  const ofRecords = [...names].map((name) => (byFile.get(name)?.findings ?? []).sort((a, b) => a.line! - b.line!));
  const total = summary.colleges.flatMap(({ groups }) => groups).reduce((sum, { count }) => sum + count, 0);
  const findingsOmitted = total - summary.findings.length - kept;
  const ofSet = summary.findings.map((finding): Finding => ({ ...finding, values: {} }));
  return { ...summary, findings: ofSet.concat(...ofRecords), findingsOmitted };
}
