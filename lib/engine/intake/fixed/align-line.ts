import type { Element, RecordType } from "@/lib/engine/rules/model";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { problem } from "../problem";
import { readStrayBytes } from "../text/stray-bytes";
import type { IntakeProblem } from "../types";
import { fitField } from "./fit-field";
import { findNonAscii, type Padding, paddings, reach } from "./padding";

export interface AlignedLine {
  text: string;
  problem?: IntakeProblem;
}

/** The line's fields as one way of padding would have them. */
interface Reading {
  padding: Padding;
  fields: string[];
  /** The same before each was fitted to its width. */
  slices: string[];
  /** What lies past the end of the record. */
  overflow: string;
  /** Fields whose end falls inside a character. */
  cuts: number;
  /** The line is exactly as long as the record. */
  exact: boolean;
}

/** Blanks before a value, or a gap and then a few characters against the right edge: a neighbor has slid in. */
const SLID = /^ +\S| {2}\S{1,12}$/;
const SIMPLE_ACCENTS = /^[\0-\u02ff]*$/;
const ONLY_STRAY_BYTES = /^[\0-\x7f\udc80-\udcff]*$/u;

/**
 * Rewrites lines that hold more than ASCII to one UTF-16 unit a column. Each line is read by every way of padding,
 * and the reading whose fields make most sense wins. Where a line cannot tell, the lines before it in the file do.
 */
export function lineAligner(): (line: string, type: RecordType) => AlignedLine {
  let habit: Padding | undefined;

  return (saved, type) => {
    // A Windows-1252 file may have been padded while it was still UTF-8.
    const line = ONLY_STRAY_BYTES.test(saved) ? readStrayBytes(saved) : saved;
    const firstAccent = findNonAscii(line);
    const elements = type.elements.filter((element) => element.start + element.width >= firstAccent);
    if (elements.length === 0) return { text: readStrayBytes(line).replaceAll("\u00a0", " ") };

    const readings = possiblePaddings(line).map((padding) => readFields(line, elements, padding));
    const disputed = elements.flatMap((_, at) => (differAt(readings, at) ? [at] : []));
    let best = lowest(readings, (reading) => countFaults(reading, elements, disputed));
    best = lowest(best, (reading) => (reading.exact ? 0 : 1));
    if (best.length === 1 && readings.length > 1) habit = best[0].padding;
    best = lowest(best, (reading) => (reading.padding === habit ? 0 : 1));

    const text = line.slice(0, elements[0].start) + best[0].fields.join("") + best[0].overflow;
    const doubtful = disputed.filter((at) => !elements[at].unused && differAt(best, at)).map((at) => elements[at].id);
    if (doubtful.length === 0) return { text };
    const message =
      `This line has accented letters, and makes as much sense padded by ${best.map(({ padding }) => padding.name).join(" as by ")}. ` +
      `It was read by ${best[0].padding.name}; the other reading would change ${doubtful.join(", ")}.`;
    return { text, problem: problem("line-padding-ambiguous", message, doubtful) };
  };
}

/** Leaves out the ways that would count this line just as an earlier one does. */
function possiblePaddings(line: string): readonly Padding[] {
  if (SIMPLE_ACCENTS.test(line)) return paddings.slice(0, 2);
  const lengths = paddings.map((padding) => reach(line, 0, Infinity, padding).columns);
  return paddings.filter((_, at) => lengths.indexOf(lengths[at]) === at);
}

function readFields(line: string, elements: readonly Element[], padding: Padding): Reading {
  let from = elements[0].start;
  let cuts = 0;
  let full = true;
  const slices: string[] = [];
  const fields = elements.map(({ width }) => {
    const plain = line.slice(from, from + width);
    if (plain.length === width && findNonAscii(line.slice(from, from + width + 1)) < 0) {
      from += width;
      slices.push(plain);
      return plain;
    }
    const { end, columns } = reach(line, from, width, padding);
    const slice = readStrayBytes(line.slice(from, end));
    slices.push(slice);
    if (columns > width) cuts++;
    if (columns < width) full = false;
    from = end;
    return fitField(slice, width);
  });
  const overflow = readStrayBytes(line.slice(from)).replaceAll("\u00a0", " ");
  return { padding, fields, slices, overflow, cuts, exact: full && overflow === "" };
}

function differAt(readings: readonly Reading[], at: number): boolean {
  return readings.some((reading) => reading.fields[at] !== readings[0].fields[at]);
}

function countFaults(reading: Reading, elements: readonly Element[], disputed: readonly number[]): number {
  const faulty = disputed.filter((at) => {
    const [element, field] = [elements[at], reading.fields[at]];
    if (element.unused) return field.trim() !== "";
    return SLID.test(reading.slices[at]) || !passesFieldCheck(element, field.trimEnd());
  });
  return faulty.length + reading.cuts + (reading.overflow.trim() === "" ? 0 : 1);
}

function lowest(readings: Reading[], score: (reading: Reading) => number): Reading[] {
  if (readings.length === 1) return readings;
  const scores = readings.map(score);
  const least = Math.min(...scores);
  return readings.filter((_, at) => scores[at] === least);
}
