import { describeTerm, getCollection, getDictionary } from "@/lib/states";
import type { Rulebook } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";
import { describeLimit, describeShare } from "@/lib/engine/validation/quality";
import type { Finding, PartSummary, Report } from "@/lib/engine/validation/types";
import { formatCount, formatNumber } from "@/lib/shared/format";

export const EXAMPLES_PER_EDIT = 5;

const sayVerdict = (verdict: string): string => verdict.replaceAll("_", " ");

function table(rows: readonly (readonly string[])[], numeric: readonly number[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    numeric.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

function heading({ verdict, reasons, collection, term, reporter, colleges, coverage }: Report): string[] {
  const lines = [`Verdict: ${sayVerdict(verdict)}`, ...reasons.map((reason) => `  ${reason}`)];
  if (coverage) lines.push(`  ${coverage.statement}`, `  What is not checked: ${coverage.link}`);
  if (!collection) return lines;
  const { name, state } = getCollection(collection);
  const sayReporter = (code: string): string => {
    const listed = getDictionary(state).reporters.find((candidate) => candidate.code === code);
    return listed ? `${listed.name} (${code})` : code;
  };
  const about = [name, term && `${describeTerm(collection, term)} (${term})`, reporter && sayReporter(reporter)];
  const parts =
    colleges.length > 1 ? colleges.map((part) => `  ${sayReporter(part.college)}: ${sayVerdict(part.verdict)}`) : [];
  return [...lines, "", about.filter(Boolean).join(", "), ...parts];
}

function fileTable({ files }: Report): string[] {
  const rows = files.flatMap(({ name, records, readable }) => {
    const counts = Object.entries(records).map(([code, { read, rejected }]) => {
      return [name, code, ...[read, read - rejected, rejected].map(formatNumber)];
    });
    return counts.length > 0 ? counts : [[name, readable ? "none" : "unreadable", "0", "0", "0"]];
  });
  return table([["File", "Record", "Read", "Accepted", "Rejected"], ...rows], [2, 3, 4]);
}

function placeOf({ file, line, label, college, fullId }: Finding, hasParts: boolean): string {
  const where = [hasParts && college, line === null ? file : `${file}:${line}`, label, fullId && `id ${fullId}`]
    .filter(Boolean)
    .join("  ");
  return where && `${where}\n      `;
}

function* findingsByEdit(rules: Rulebook, { findings, colleges }: Report, all: boolean): Iterable<string> {
  const byEdit = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!byEdit.has(finding.edit)) byEdit.set(finding.edit, []);
    byEdit.get(finding.edit)!.push(finding);
  }
  const groups = colleges.flatMap((part) => part.groups);
  const totalOf = (edit: string): number =>
    groups.reduce((sum, group) => sum + (group.edit === edit ? group.count : 0), 0);
  const rank = ([first]: Finding[]): number => (first.line === null ? 0 : first.severity === "error" ? 1 : 2);
  const inOrder = [...byEdit.values()].sort(
    (a, b) => rank(a) - rank(b) || (rank(a) && totalOf(b[0].edit) - totalOf(a[0].edit)),
  );

  for (const list of inOrder) {
    const { edit, severity, fix, line } = list[0];
    const total = Math.max(totalOf(edit), list.length);
    const shown = all || line === null ? list : list.slice(0, EXAMPLES_PER_EDIT);
    yield "";
    yield `${formatCount(total, severity)}  ${edit}`;
    const rule = line === null ? undefined : findEdit(rules, edit)?.rule;
    if (rule) yield `  ${rule}`;
    for (const finding of shown) yield `    ${placeOf(finding, colleges.length > 1)}${finding.message}`;
    if (total > shown.length)
      yield `    and ${formatNumber(total - shown.length)} more${all ? "" : " (--all lists them)"}`;
    yield `  Fix: ${fix}`;
  }
}

function qualityTable(part: PartSummary, hasParts: boolean): string[] {
  const rows = part.quality.map((measure) => {
    const outcome =
      measure.total === 0 ? "does not apply" : measure.waived ? "waived" : measure.failed ? "FAILED" : "passed";
    return [measure.edit, measure.total === 0 ? "" : describeShare(measure), describeLimit(measure), outcome];
  });
  if (rows.length === 0) return [];
  return [
    "",
    `Data quality${hasParts ? ` for ${part.college}` : ""}`,
    ...table([["Edit", "Share", "Must be", ""], ...rows], [1]),
  ];
}

function notRunList({ notRun }: Report): string[] {
  const reasons = [...new Set(notRun.map(({ reason }) => reason))];
  const editsFor = (reason: string): string =>
    notRun.flatMap((entry) => (entry.reason === reason ? entry.edit : [])).join(", ");
  return reasons.length === 0
    ? []
    : ["", "Not run", ...reasons.map((reason) => `  ${reason} Skipped: ${editsFor(reason)}`)];
}

/** The report as lines for a person to read. */
export function* formatReport(rules: Rulebook, report: Report, all: boolean): Iterable<string> {
  yield* heading(report);
  yield "";
  yield* fileTable(report);
  yield* findingsByEdit(rules, report, all);
  for (const part of report.colleges) yield* qualityTable(part, report.colleges.length > 1);
  yield* notRunList(report);
}
