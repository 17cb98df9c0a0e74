import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { type SheetRow, UNREAD } from "../table/sheet";
import { decodeText } from "../text/decode-text";
import { damagedWorkbook } from "./parse-xml";

/** The cells that are merged with some below them, by their row. */
export type Merges = ReadonlyMap<number, readonly { column: number; lastLine: number }[]>;

const MERGE = /mergeCell\s[^<>]{0,200}?ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_TAG = 300;
const MOST_MERGES = 1_000_000;

/** "C7" is column 2. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** A sheet lists its merges after its rows, so they take a reading of their own. A search costs far less than a parse. */
export async function readMerges(part: ByteStream): Promise<Merges> {
  const merges = new Map<number, { column: number; lastLine: number }[]>();
  let count = 0;
  let rest = "";
  for await (const chunk of decodeText(part, "bytes")) {
    const text = rest + chunk.text;
    let end = text.length - LONGEST_TAG;
    for (const { 0: tag, 1: letters, 2: first, 3: last, index } of text.matchAll(MERGE)) {
      end = Math.max(end, index + tag.length);
      const [column, line, lastLine] = [columnOf(letters), Number(first), Number(last)];
      if (lastLine <= line || column >= intakeLimits.columns) continue;
      if (++count > MOST_MERGES) throw damagedWorkbook();
      (merges.get(line) ?? merges.set(line, []).get(line)!).push({ column, lastLine });
    }
    rest = text.slice(Math.max(end, 0));
  }
  return merges;
}

/** Gives a function that takes rows in order, and marks each cell that shows a value from above which it does not hold. */
export function mergeMarker(merges: Merges): (row: SheetRow) => void {
  const open = new Map<number, { lastLine: number; shown: string }>();
  return ({ line, cells }) => {
    for (const [column, { lastLine, shown }] of open) {
      if (lastLine < line) open.delete(column);
      else if (cells[column] !== shown) {
        while (cells.length < column) cells.push("");
        cells[column] = UNREAD.merged;
      }
    }
    for (const { column, lastLine } of merges.get(line) ?? []) {
      if (cells[column]) open.set(column, { lastLine, shown: cells[column] });
    }
  };
}
