import type { LineChunk } from "../text/split-lines";
import { readStrayBytes } from "../text/stray-bytes";
import type { Batch, RawRecord } from "../types";
import { lineAligner } from "./align-line";
import { findNonAscii } from "./padding";
import type { TypeFinder } from "./record-codes";

/** Some systems fill the last block of a file with NULs. */
const BLANK = /^[\s\0]*$/;

/** A lone surrogate stands for one byte of Windows-1252. */
const MULTIBYTE = /[^\0-\x7f\udc80-\udcff]/u;

export async function* readFixed(chunks: AsyncIterable<LineChunk>, findType: TypeFinder): AsyncIterable<Batch> {
  const align = lineAligner();
  let line = 0;

  for await (const { lines, ascii, offsets, piece, progress } of chunks) {
    const records: RawRecord[] = [];
    let blankLines = 0;
    for (let at = 0; at < lines.length; at++) {
      const text = lines[at];
      line++;
      const type = findType(text);
      if (!type) {
        const read = readStrayBytes(text);
        if (BLANK.test(read)) blankLines++;
        else records.push({ line, type: null, text: read, cells: null });
      } else if (ascii || findNonAscii(text) < 0) {
        const offset = offsets?.[at] ?? -1;
        records.push({ line, type, text, cells: null, piece: offset < 0 ? undefined : piece, offset });
      } else {
        const aligned = align(text, type);
        const record: RawRecord = { line, type, text: aligned.text, cells: null };
        if (MULTIBYTE.test(text)) record.multibyte = true;
        if (aligned.problem) record.problems = [aligned.problem];
        records.push(record);
      }
    }
    yield { records, blankLines, lines: lines.length, problems: [], progress };
  }
}
