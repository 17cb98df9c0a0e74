import type { TextChunk } from "../text/decode-text";
import { type LineChunk, stripFileMarks } from "../text/split-lines";
import { findNonAscii, paddings, reach } from "./padding";
import { opensRecord, RECORD_OPENING_LENGTH, type TypeFinder } from "./record-codes";

/** Several times the longest record: all that is looked at to find where one ends. */
const LOOKAHEAD = 4096;
const LINE_END = /\r\n?|\n/;

/** Cuts a file that has no line ends into its records. */
export async function* splitUnbroken(chunks: AsyncIterable<TextChunk>, findType: TypeFinder): AsyncIterable<LineChunk> {
  let rest = "";

  function take(reserve: number, progress: number): LineChunk {
    const lines: string[] = [];
    let from = 0;
    while (rest.length - from > reserve) {
      const ahead = rest.slice(from, from + LOOKAHEAD);
      const marks = /^[\ufeff\cZ]+/.exec(ahead)?.[0].length ?? 0;
      if (marks > 0) {
        from += marks;
        continue;
      }
      const length = recordLength(ahead, findType);
      const lineEnd = LINE_END.exec(ahead.slice(0, length + 2));
      const endsHere = lineEnd !== null && lineEnd.index <= length;
      lines.push(stripFileMarks(ahead.slice(0, endsHere ? lineEnd.index : length)));
      from += endsHere ? lineEnd.index + lineEnd[0].length : length;
    }
    rest = rest.slice(from);
    return { lines, ascii: false, progress };
  }

  for await (const { text, progress } of chunks) {
    rest += text;
    if (rest.length > LOOKAHEAD) yield take(LOOKAHEAD, progress);
  }
  yield take(0, 1);
}

/** Whether a second record follows the first on the same line. */
export function holdsSeveralRecords(line: string, findType: TypeFinder): boolean {
  const ahead = line.slice(0, LOOKAHEAD);
  return findType(ahead) !== undefined && opensRecord(findType, ahead, recordLength(ahead, findType));
}

/** A record ends where its layout says if another opens there, and otherwise wherever the next one opens. */
function recordLength(ahead: string, findType: TypeFinder): number {
  const type = findType(ahead);
  let ends: number[] = [];
  if (type) {
    const plain = findNonAscii(ahead.slice(0, type.length + 1)) < 0;
    ends = plain ? [type.length] : paddings.map((padding) => reach(ahead, 0, type.length, padding).end);
  }
  const laidOut = ends.find((end) => opensRecord(findType, ahead, end));
  if (laidOut !== undefined) return laidOut;

  // Trimmed or overlong. Within the record's own length, only the same district and term mark a new one.
  const sameSet = (at: number): boolean =>
    ahead.startsWith(ahead.slice(2, 4), at + 2) && ahead.startsWith(ahead.slice(5, RECORD_OPENING_LENGTH), at + 5);
  const length = ends[0] ?? 0;
  let next = ahead.length;
  for (let at = 1; at < ahead.length; at++) {
    if (opensRecord(findType, ahead, at) && (at >= length || sameSet(at))) {
      next = at;
      break;
    }
  }
  // A whole record's worth of extra text is a record with a bad opening, and must not take this one down with it.
  if (type && next - length >= length && ahead.slice(length, next).trim() !== "") return length;
  // Never between the halves of a surrogate pair.
  return next === LOOKAHEAD ? reach(ahead, 0, LOOKAHEAD / 2, paddings[0]).end : next;
}
