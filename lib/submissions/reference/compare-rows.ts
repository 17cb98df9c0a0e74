import type { RecordType, Row } from "@/lib/dictionary/model";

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

/** Adds to `changes` how one section's rows would differ, matched by the table's key. */
export function compareRows(type: RecordType, before: readonly Row[], after: readonly Row[], changes: Changes): void {
  const key = type.key.length > 0 ? type.key : type.elements.map(({ id }) => id);
  const keyOf = (row: Row): string => JSON.stringify(key.map((id) => row[id]));
  const note = (kind: RowChange["kind"], row: Row, values: RowChange["values"] = []): void => {
    if (changes[kind]++ < EXAMPLES_OF_EACH) changes.examples.push({ kind, label: type.label(row), values });
  };

  const unmatched = new Map<string, Row[]>();
  for (const row of before) unmatched.set(keyOf(row), [...(unmatched.get(keyOf(row)) ?? []), row]);
  for (const row of after) {
    const old = unmatched.get(keyOf(row))?.shift();
    if (!old) {
      note("added", row);
      continue;
    }
    const values = type.elements
      .filter(({ id }) => (old[id] ?? "") !== row[id])
      .map(({ id, name }) => ({ element: name, before: old[id] ?? "", after: row[id] }));
    if (values.length > 0) note("changed", row, values);
    else changes.unchanged++;
  }
  for (const row of [...unmatched.values()].flat()) note("removed", row);
}
