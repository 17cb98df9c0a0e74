import { formatNumber } from "@/lib/shared/format";
import { intakeLimits } from "../limits";
import { Unreadable } from "../problem";
import type { AsciiPiece } from "../types";
import type { TextChunk } from "./decode-text";

export interface LineChunk {
  lines: string[];
  /** Known to be all ASCII. */
  ascii: boolean;
  /** Where each line starts in the piece, or -1 for one that is not just as it stands there. */
  offsets?: number[];
  piece?: AsciiPiece;
  /** Its one line is the last, and has no line end. */
  unended?: boolean;
  progress: number;
}

const CTRL_Z = 0x1a;
const BYTE_ORDER_MARK = 0xfeff;
const LINE_FEED = 0x0a;

export function lineTooLong(line: number): Unreadable {
  const limit = formatNumber(intakeLimits.lineLength);
  return new Unreadable("file-over-limit", `Line ${line} is longer than the limit of ${limit} characters.`);
}

/** Files that were joined end to end keep their byte-order marks and Ctrl-Zs, so any line may have them. */
export function stripFileMarks(line: string): string {
  let start = 0;
  let end = line.length;
  while (start < end && (line.charCodeAt(start) === BYTE_ORDER_MARK || line.charCodeAt(start) === CTRL_Z)) start++;
  while (end > start && line.charCodeAt(end - 1) === CTRL_Z) end--;
  return end - start === line.length ? line : line.slice(start, end);
}

/** Ends a line at LF, CRLF or CR, in any mix. */
export async function* splitLines(chunks: AsyncIterable<TextChunk>): AsyncIterable<LineChunk> {
  let rest = "";
  let restIsAscii = true;
  let afterReturn = false;
  let count = 0;

  for await (const { text, piece, progress } of chunks) {
    if (text === "") continue;
    const ascii = piece !== undefined;
    const lines: string[] = [];
    const offsets: number[] = [];
    let start: number = afterReturn && text.charCodeAt(0) === LINE_FEED ? 1 : 0;
    let feed = text.indexOf("\n", start);
    let carriageReturn = text.indexOf("\r", start);

    while (feed >= 0 || carriageReturn >= 0) {
      const end = carriageReturn >= 0 && (feed < 0 || carriageReturn < feed) ? carriageReturn : feed;
      if (rest.length + end - start > intakeLimits.lineLength) break;
      const line = stripFileMarks(rest + text.slice(start, end));
      lines.push(line);
      offsets.push(rest === "" && line.length === end - start ? start : -1);
      rest = "";
      start = feed === end + 1 ? end + 2 : end + 1;
      if (feed >= 0 && feed < start) feed = text.indexOf("\n", start);
      if (carriageReturn >= 0 && carriageReturn < start) carriageReturn = text.indexOf("\r", start);
    }

    afterReturn = text.endsWith("\r");
    rest += text.slice(start);
    count += lines.length;
    if (lines.length > 0) yield { lines, ascii: ascii && restIsAscii, offsets, piece, progress };
    restIsAscii = ascii && (lines.length > 0 || restIsAscii);
    if (rest.length > intakeLimits.lineLength) throw lineTooLong(count + 1);
  }

  const last = stripFileMarks(rest);
  if (last !== "") yield { lines: [last], ascii: restIsAscii, unended: true, progress: 1 };
}
