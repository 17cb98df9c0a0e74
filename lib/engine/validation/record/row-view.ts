import { type Row, SLOTS, type Slots } from "@/lib/engine/rules/model";

/** A row that reads each value when asked, so that one object can serve every record of a file. Compiled rules read its slots. */
export function rowView(slots: Slots, read: (slot: number) => string = (slot) => slots.values[slot]): Row {
  // A prototype of its own keeps the engine's property lookups on their fast path.
  const row: Record<string, string> = Object.create({});
  slots.ids.forEach((id, slot) => Object.defineProperty(row, id, { get: () => read(slot), enumerable: true }));
  return Object.defineProperty(row, SLOTS, { value: slots });
}
