/**
 * Finds the lines of a district's file that may hold another college's text. Where a line end is lost, with or without
 * the text around it, one college's record runs on into the next one's, and only the line's shape gives that away.
 */
import { RECORD_OPENING_LENGTH } from "@/lib/engine/intake/fixed/record-codes";
import type { RawRecord } from "@/lib/engine/intake/types";
import type { RecordChecker } from "./record-checker";
import type { RecordReader } from "./record-reader";

/** This many faulty values are more likely misplaced than each wrong. */
const MANY_FAULTS = 3;
/** The share of a college's lines that makes a length its exporter's habit. */
const USUAL_SHARE = 0.25;

export type UsualLengths = (raw: RawRecord) => readonly number[];

export function hasDoubtfulValues(reader: RecordReader, raw: RawRecord): boolean {
  if (reader.garbled || reader.damage !== null || raw.ragged || reader.errors.length >= MANY_FAULTS) return true;
  // A cell that overflows its element may be two values run together.
  return raw.problems?.some(({ edit }) => edit === "cell-does-not-fit") ?? false;
}

/** Gives the lengths that are common among a batch's lines of one type and college. Few batches are ever asked. */
export function usualLengthsIn(batch: readonly RawRecord[]): UsualLengths {
  const openingOf = ({ text }: RawRecord): string => text.slice(0, RECORD_OPENING_LENGTH);
  let byOpening: Map<string, number[]> | undefined;
  function measure(): Map<string, number[]> {
    const counts = new Map<string, Map<number, number>>();
    for (const raw of batch) {
      const opening = openingOf(raw);
      const lengths = counts.get(opening) ?? counts.set(opening, new Map()).get(opening)!;
      lengths.set(raw.text.length, (lengths.get(raw.text.length) ?? 0) + 1);
    }
    return new Map([...counts].map(([opening, lengths]) => [opening, commonKeys(lengths)]));
  }
  return (raw) => (byOpening ??= measure()).get(openingOf(raw))!;
}

function commonKeys(counts: ReadonlyMap<number, number>): number[] {
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  return [...counts].filter(([, count]) => count > 1 && count >= total * USUAL_SHARE).map(([key]) => key);
}

/** Of the record that the checker has just checked. */
export function mayHoldOthersText(checker: RecordChecker, raw: RawRecord, usualLengths: UsualLengths): boolean {
  const { type, reader, list, outcome } = checker;
  if (outcome === "set aside" || hasDoubtfulValues(reader, raw)) return true;
  if (raw.cells || raw.fromTable) return false;
  const { text } = raw;
  const last = type.elements.at(-1)!;
  if (list.rejected && last.unused && text.slice(last.start).trim() !== "") return true;
  if (text.length === type.length) return false;
  const usual = usualLengths(raw);
  if (usual.includes(text.length)) return false;
  // Only an exporter that trims its lines gives a sound one a length of its own.
  return list.rejected || text.endsWith(" ") || usual.includes(type.length);
}
