import { formatCount } from "@/lib/shared/format";
import { type Column, type Layout, LAYOUTS, type Line, TABLE_4 } from "./layouts";
import type { Period } from "./read-periods";
import { type Nrs, type NrsCell, type NrsTable, SUPPRESSED, UNAVAILABLE } from "./schema";

export const NRS_NOTE =
  "These tables are Termgate's reading of WABERS+, not the state's published method. A student at two providers counts at each.";

export const cellKey = (table: string, row: string, column: string): string => `${table} ${row} ${column}`;

/** Given every count by its `cellKey`, picks those that may not be shown. */
export type Suppressor = (counts: ReadonlyMap<string, number>) => ReadonlySet<string>;

function pick(periods: readonly Period[] | undefined, { has }: Line): Period[] | undefined {
  return has && periods && !periods.some((period) => has(period) === undefined) ? periods.filter(has) : undefined;
}

const counted = (periods: readonly Period[]): Period[] => periods.filter(({ counts }) => counts);

function inColumn(inRow: readonly Period[] | undefined, column: Column): Period[] | undefined {
  return pick(column.allPeriods ? inRow : inRow?.filter(({ isFirst }) => isFirst), column);
}

/** Those whom a cell counts. Undefined for a cell that is no count, or that WABERS+ cannot feed. */
export function findMembers(periods: readonly Period[], key: string): Period[] | undefined {
  const [tableId, rowId, columnId] = key.split(" ");
  const layout = LAYOUTS.find(({ id }) => id === tableId);
  const [row, column] = [
    layout?.rows.find(({ id }) => id === rowId),
    layout?.columns.find(({ id }) => id === columnId),
  ];
  return row && column && inColumn(pick(counted(periods), row), column);
}

export function describeCell(key: string): string {
  const [tableId, rowId, columnId] = key.split(" ");
  const { rows, columns } = LAYOUTS.find(({ id }) => id === tableId)!;
  const { group, label } = columns.find(({ id }) => id === columnId)!;
  return [`Table ${tableId}`, rows.find(({ id }) => id === rowId)!.label, group, label].filter(Boolean).join(", ");
}

/** The federal system cuts shares at four places, and does not round them. */
export function shareIn(
  layout: Layout,
  { of, over, less }: NonNullable<Column["share"]>,
  cells: Readonly<Record<string, NrsCell>>,
): NrsCell {
  const isNeverFed = (id: string): boolean => !layout.columns.find((column) => column.id === id)!.has;
  const added = of.filter((id) => cells[id] !== UNAVAILABLE || !isNeverFed(id)).map((id) => cells[id]);
  const operands = [cells[over], less ? cells[less] : 0, ...added];
  const mark = operands.find((operand) => typeof operand !== "number");
  if (mark !== undefined) return mark;
  const [all, excluded, ...gains] = operands as number[];
  const part = gains.reduce((sum, each) => sum + each, 0);
  return all === excluded ? null : Math.floor((part * 10_000) / (all - excluded)) / 10_000;
}

function addHours(members: readonly Period[]): NrsCell {
  if (members.some(({ hours }) => hours === undefined)) return UNAVAILABLE;
  return Number(members.reduce((sum, { hours }) => sum + hours!, 0).toFixed(2));
}

function fillTable(
  layout: Layout,
  members: ReadonlyMap<string, readonly Period[]>,
  hidden: ReadonlySet<string>,
): NrsTable {
  const { id, title, rowHeading, notes } = layout;
  const hasAnyone = (row: string, column: string): boolean => Boolean(members.get(cellKey(id, row, column))?.length);
  const columns = layout.columns.filter((column) => !column.isExtra || hasAnyone("total", column.id));
  const rows = layout.rows
    .filter((row) => !row.isExtra || columns.some((column) => hasAnyone(row.id, column.id)))
    .map((row) => {
      const cells: Record<string, NrsCell> = {};
      // A share follows the columns that it is worked out from.
      for (const { id: column, hoursOf, share } of columns) {
        const key = cellKey(id, row.id, hoursOf ?? column);
        const found = members.get(key);
        if (share) cells[column] = shareIn(layout, share, cells);
        else if (!found) cells[column] = UNAVAILABLE;
        else cells[column] = hidden.has(key) ? SUPPRESSED : hoursOf ? addHours(found) : found.length;
      }
      return { id: row.id, label: row.label, isTotal: Boolean(row.parts), cells };
    });
  const headings = columns.map(({ id, group, label, hoursOf, share }) => {
    return { id, group, label, kind: share ? "share" : hoursOf ? "hours" : "count" } as const;
  });
  return { id, title, rowHeading, columns: headings, rows, notes: [...notes] };
}

function listGaps(periods: readonly Period[], withCounts: boolean): string[] {
  const say = (test: (period: Period) => boolean, what: string): string[] => {
    const count = periods.filter(test).length;
    return count === 0 ? [] : [`${withCounts ? formatCount(count, "row") : "Some rows"} of tblStudent: ${what}.`];
  };
  return [
    ...say(({ rejected }) => rejected, "rejected, so not counted"),
    ...say(
      ({ rejected, row }) => !rejected && row.FEDERALLYREPORTABLE === "",
      "not counted, since FEDERALLYREPORTABLE is blank and cannot be worked out from the tables at hand",
    ),
    ...say(
      ({ counts, hasLevelGain, hasPostTest, row }) =>
        counts && !hasLevelGain && hasPostTest !== false && row.TestLevelGain === "" && row.FEDERALLEVELGAIN === "",
      "counted with no level gain, since one cannot be worked out without the tests and tlkpProgramLevel",
    ),
  ];
}

/** Tables 1, 3, 4, 4A and 4B, for the periods of one provider or of many. */
export function buildTables(periods: readonly Period[], suppress?: Suppressor): Nrs {
  const members = new Map<string, Period[]>();
  const participants = counted(periods);
  for (const { id, rows, columns } of LAYOUTS) {
    for (const row of rows) {
      const inRow = pick(participants, row);
      for (const column of columns) {
        const found = inColumn(inRow, column);
        if (found) members.set(cellKey(id, row.id, column.id), found);
      }
    }
  }
  const hidden = suppress?.(new Map([...members].map(([key, { length }]) => [key, length]))) ?? new Set<string>();
  function total(...columns: string[]): number | null {
    const keys = columns.map((column) => cellKey(TABLE_4.id, "total", column));
    return keys.some((key) => hidden.has(key)) ? null : keys.reduce((sum, key) => sum + members.get(key)!.length, 0);
  }
  return {
    participants: total("B"),
    periods: total("K"),
    withGain: total("E", "F"),
    tables: LAYOUTS.map((layout) => fillTable(layout, members, hidden)),
    gaps: listGaps(periods, !suppress),
    notes: [NRS_NOTE],
  };
}
