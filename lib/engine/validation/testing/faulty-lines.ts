/** Seeded lines of every fixed-width record type, valid and then damaged in known ways. */
import { textOfRow } from "@/lib/engine/rules/values";
import { california } from "@/lib/states/california";
import { generateSet } from "@/lib/states/california/synthetic";
import { RecordReader } from "../record/record-reader";
import { termContext } from "../set/plan";

const context = termContext(california.calendar, "267", "2026-10-15");

export const readers = california.recordTypes
  .filter(({ format }) => format === "fixed")
  .map((type) => new RecordReader([california], type, context));

export function read(reader, text) {
  reader.read({ line: 1, type: reader.type, text, cells: null });
  return reader;
}

export function validLine({ type, checks }, random) {
  const valueOf = ({ example, codes = [] }, slot) => {
    const valid = [example, ...codes.map(({ code }) => code)].filter((value) => !checks[slot]?.(value));
    return slot < 3 || valid.length === 0 ? example : random.pick(valid);
  };
  return textOfRow(
    type,
    Object.fromEntries(type.elements.map((element, slot) => [element.id, valueOf(element, slot)])),
  );
}

export const put = (line, { start, width }, value) =>
  line.slice(0, start) + value.padEnd(width) + line.slice(start + width);

/** Mistakes that people and exporters make in one value. */
export const SLIPS = [
  () => "",
  (value) => "?".repeat(value.length),
  (value) => value.toLowerCase(),
  (value) => value.replace(/^0+/, ""),
  (value) => value.replace(/^0+|0+$/g, ""),
  (value) => value.replace("0", "O"),
  (value) => value.slice(2),
  (value) => value.slice(0, 5),
  (value) => value.slice(-4) + value.slice(0, -4),
  (value) => value.slice(2) + value.slice(0, 2),
  (value) => `${value.slice(0, -2)}77`.slice(-value.length),
  (value) => `${value.slice(1, -2)}.${value.slice(-2)}`.slice(-value.length),
  (value) => `Q${value.slice(1)}`,
];

/** Makes one element's columns too few or too many, as a value that is not padded or not cut does. */
export function shifted(line, type, random) {
  const end = type.elements.findLast(({ unused }) => !unused).start;
  const { start, width } = random.pick(type.elements.slice(3).filter((element) => element.start < end));
  const count = random.chance(0.7) ? 1 : random.between(1, Math.min(width, 40));
  const at = start + (random.chance(0.5) ? width - count : random.between(0, width - count));
  return line.slice(0, at) + (random.chance(0.5) ? "" : line.slice(at, at + count).repeat(2)) + line.slice(at + count);
}

/** The lines of a clean set, by file. */
export function cleanSet(term, students = 12) {
  return generateSet({ colleges: ["861"], term, students }).map(({ name, lines }) => ({ name, lines: [...lines()] }));
}
