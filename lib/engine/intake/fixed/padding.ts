import { byteWidth } from "../text/stray-bytes";

/** One way in which an exporter may have counted columns. They all agree on ASCII. */
export interface Padding {
  name: "characters" | "bytes" | "letters" | "UTF-16 units";
  columns(codePoint: number): number;
}

const COMBINING_MARK = /\p{M}/u;

export const paddings: readonly Padding[] = [
  { name: "characters", columns: () => 1 },
  { name: "bytes", columns: byteWidth },
  { name: "letters", columns: (point) => (point >= 0x300 && COMBINING_MARK.test(String.fromCodePoint(point)) ? 0 : 1) },
  { name: "UTF-16 units", columns: (point) => (point > 0xffff ? 2 : 1) },
];

const NOT_ASCII = /[^\0-\x7f]/;

/** The position of the first character that is not ASCII, or -1. */
export function findNonAscii(text: string): number {
  return text.search(NOT_ASCII);
}

export interface Reach {
  /** The position after the last character taken. */
  end: number;
  /** Fewer than were asked for at the end of the text; more when they end inside a character. */
  columns: number;
}

/** Takes a number of columns from a position. */
export function reach(text: string, from: number, width: number, padding: Padding): Reach {
  let end = from;
  let columns = 0;
  while (end < text.length) {
    const point = text.codePointAt(end)!;
    const taken = point < 0x80 ? 1 : padding.columns(point);
    if (columns >= width && taken > 0) break;
    columns += taken;
    end += point > 0xffff ? 2 : 1;
  }
  return { end, columns };
}
