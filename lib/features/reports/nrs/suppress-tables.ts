import { cellKey } from "@/lib/states/washington/nrs/build-tables";
import { LAYOUTS, TABLE_4 } from "@/lib/states/washington/nrs/layouts";
import { sum } from "../suppress";
import { type Sum, suppressLinked } from "../suppress-linked";

const levels = (...ids: string[]): string[] => ids.map((id) => cellKey("4", id, "B"));
const ROWS = TABLE_4.rows.map(({ id }) => id);

const WITHIN_TABLES = LAYOUTS.flatMap(({ id, rows, columns }) =>
  rows.flatMap((row) =>
    columns.flatMap((column) =>
      [row.parts?.map((part) => cellKey(id, part, column.id)), column.parts?.map((part) => cellKey(id, row.id, part))]
        .filter((parts) => parts !== undefined)
        .map((parts): Sum => ({ total: cellKey(id, row.id, column.id), parts })),
    ),
  ),
);

const ACROSS_TABLES: Sum[] = [
  ...ROWS.flatMap((row) => [
    { total: cellKey("1", row, "total"), parts: levels(row) },
    { total: cellKey("4A", row, "B"), parts: [cellKey("4", row, "E")] },
  ]),
  { total: "3 total total", parts: levels("total") },
  { total: "3 ABE total", parts: levels("ABE1", "ABE2", "ABE3", "ABE4") },
  { total: "3 ASE total", parts: levels("ABE5", "ABE6") },
  { total: "3 ELA total", parts: levels("ESL") },
  { total: "3 unknown total", parts: levels("unknown") },
];

/** Cells that count nearly the same people: a first period and all periods, a gain and a gain of one kind. */
const ECHOES = ROWS.flatMap((row) =>
  Object.entries({ B: ["4 K"], E: ["4 L", "4A C", "4A E", "4A G", "4A I", "4B D"], F: ["4 M"] }).flatMap(
    ([column, echoes]) =>
      echoes.map((echo) => [cellKey("4", row, column), echo.replace(" ", ` ${row} `)] as [string, string]),
  ),
);

/** The sums that hold among these counts. Some hold only when no one is in civics education. */
export function sumsAmong(counts: ReadonlyMap<string, number>): Sum[] {
  return [...WITHIN_TABLES, ...ACROSS_TABLES]
    .map(({ total, parts }) => ({ total, parts: parts.filter((part) => counts.has(part)) }))
    .filter(({ total, parts }) => counts.get(total) === sum(parts.map((part) => counts.get(part)!)));
}

export function suppressTables(counts: ReadonlyMap<string, number>): Set<string> {
  return suppressLinked(counts, sumsAmong(counts), ECHOES);
}
