/** `termgate report` as text. */
import { formatCount, formatNumber } from "@/lib/shared/format";
import { BREAKDOWNS, TRAITS } from "@/lib/states/california/ftes/groups";
import type { Ftes, FtesGroup } from "@/lib/states/california/ftes/schema";
import { formatFtes, sayFtes } from "@/lib/states/california/ftes/wording";
import { formatCell, isLettered, UNAVAILABLE_MARK, UNAVAILABLE_MEANING } from "@/lib/states/washington/nrs/wording";
import type { Nrs, NrsTable, StudentLine } from "@/lib/states/washington/nrs/schema";
import { LIST_IDS, type ListId, STUDENT_LISTS } from "@/lib/states/washington/nrs/student-lists";

/** Null when the tables that were sent cannot tell. */
export type StudentLists = Record<ListId, StudentLine[] | null>;

function grid(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]);
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[title, ...lines].join("\n  ")] : [];
}

function groupsGrid(title: string, groups: readonly FtesGroup[]): string {
  return grid([
    [title, "FTES", "Enrollments", "Not worked out"],
    ...groups.map((one) => [one.name, formatFtes(one), ...[one.enrollments!, one.notWorkedOut!].map(formatNumber)]),
  ]);
}

export function formatFtesReport(ftes: Ftes): string {
  const { total, colleges, gaps, heldBack, claims, notes } = ftes;
  const known = ftes.enrollments === 0 && ftes.notWorkedOut ? null : total;
  return [
    `Estimated: ${sayFtes({ ...ftes, ftes: known })}.\nTerm length multiplier: ${colleges[0].multiplier}.`,
    ...(colleges.length > 1 ? [groupsGrid("College", colleges)] : []),
    ...TRAITS.map((trait) => groupsGrid(BREAKDOWNS[trait].title, ftes[trait])),
    ...titled(
      "Cannot be worked out:",
      gaps.map(({ name, enrollments }) => `${name}: ${formatCount(enrollments!, "enrollment")}`),
    ),
    ...titled(
      `Errors hold back ${sayFtes(heldBack!)}:`,
      heldBack!.causes.map((cause) => `${cause.edit}: ${sayFtes(cause)}`),
    ),
    ...titled(
      "Claims to check:",
      claims.map((claim) => `${claim.name} (${claim.looks}): ${sayFtes(claim)}`),
    ),
    notes.join("\n"),
  ].join("\n\n");
}

function formatTable(table: NrsTable): string {
  const { id, title, rowHeading, columns, rows, notes } = table;
  const key = columns.map(({ id, group, label }) => `${id} ${[group, label].filter(Boolean).join(": ")}`);
  const needsKey = isLettered(table) || columns.some(({ group }) => group);
  const cells = grid([
    [rowHeading, ...columns.map((column) => (needsKey ? column.id : column.label))],
    ...rows.map((row) => [row.label, ...columns.map((column) => formatCell(row.cells[column.id], column.kind))]),
  ]);
  return [`Table ${id}: ${title}`, cells, ...(needsKey ? [`${key.join("; ")}.`] : []), ...notes].join("\n");
}

export function formatNrsReport(
  { participants, periods, withGain, tables, gaps, notes }: Nrs,
  lists: StudentLists,
): string {
  const headline = `${formatCount(participants!, "participant")} in ${formatCount(periods!, "period")}, ${formatNumber(withGain!)} with a gain.`;
  return [
    [headline, ...gaps].join("\n"),
    ...tables.map(formatTable),
    ...LIST_IDS.map((id) => {
      const students = lists[id];
      const count = students ? formatNumber(students.length) : "not known without tblTesting and tblHours";
      const lines = (students ?? []).map(({ line, sid, note }) => `tblStudent line ${line}, ${sid}. ${note}`.trim());
      return [`${STUDENT_LISTS[id].title}: ${count}`, ...lines].join("\n  ");
    }),
    [`${UNAVAILABLE_MARK}: ${UNAVAILABLE_MEANING}`, ...notes].join("\n"),
  ].join("\n\n");
}
