import { type Row, SLOTS } from "@/lib/engine/rules/model";

/** A row that reads each value when asked, so that one object can serve every record of a file. */
export function rowView(ids: readonly string[], read: (slot: number) => () => string): Row {
  // A prototype of its own keeps the engine's property lookups on their fast path.
  const row: Record<string, string> = Object.create({});
  ids.forEach((id, slot) => Object.defineProperty(row, id, { get: read(slot), enumerable: true }));
  return row;
}

/** The row of an array of values, which compiled rules read directly. */
export function rowOfSlots(ids: readonly string[], values: readonly string[]): Row {
  const row = rowView(ids, (slot) => () => values[slot]);
  return Object.defineProperty(row, SLOTS, { value: { ids, values } });
}
