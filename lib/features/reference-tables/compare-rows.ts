import type { RecordType, Row } from "@/lib/engine/rules/model";

export interface RowChange {
  kind: "added" | "changed" | "removed";
  label: string;
  /** For a changed row. */
  values: { element: string; before: string; after: string }[];
}

export interface Changes {
  added: number;
  changed: number;
  removed: number;
  unchanged: number;
  /** The first few of each kind. */
  examples: RowChange[];
}

const EXAMPLES_OF_EACH = 10;

export function noChanges(): Changes {
  return { added: 0, changed: 0, removed: 0, unchanged: 0, examples: [] };
}

/** Adds to `changes` how one section's rows would differ. Rows may repeat, so equal ones are paired off first. */
export function compareRows(type: RecordType, before: readonly Row[], after: readonly Row[], changes: Changes): void {
  const columns = type.elements.map(({ id }) => id);
  const equal = pairOff(before, after, columns);
  const alike = pairOff(equal.before, equal.after, type.key.length > 0 ? type.key : columns.slice(0, 1));
  const note = (kind: RowChange["kind"], row: Row, old?: Row): void => {
    if (changes[kind]++ >= EXAMPLES_OF_EACH) return;
    changes.examples.push({ kind, label: type.label(row), values: old ? differences(type, old, row) : [] });
  };
  changes.unchanged += equal.pairs.length;
  for (const [old, row] of alike.pairs) note("changed", row, old);
  for (const row of alike.before) note("removed", row);
  for (const row of alike.after) note("added", row);
}

/** Pairs rows that agree in `columns`, and gives back those of each side that are left. */
function pairOff(
  before: readonly Row[],
  after: readonly Row[],
  columns: readonly string[],
): { pairs: [Row, Row][]; before: Row[]; after: Row[] } {
  const keyOf = (row: Row): string => columns.map((id) => row[id]).join("\0");
  const waiting = new Map<string, Row[]>();
  for (const row of before) {
    const key = keyOf(row);
    if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
  }
  const pairs: [Row, Row][] = [];
  const unpaired: Row[] = [];
  for (const row of after) {
    const old = waiting.size > 0 ? waiting.get(keyOf(row))?.pop() : undefined;
    if (old) pairs.push([old, row]);
    else unpaired.push(row);
  }
  return { pairs, before: [...waiting.values()].flat(), after: unpaired };
}

function differences(type: RecordType, before: Row, after: Row): RowChange["values"] {
  return type.elements
    .map(({ id, name }) => ({ element: name, before: before[id] ?? "", after: after[id] }))
    .filter((value) => value.before !== value.after);
}
