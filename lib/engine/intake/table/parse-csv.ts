import Papa from "papaparse";
import { intakeLimits } from "../limits";
import { problem, Unreadable } from "../problem";
import type { LineChunk } from "../text/split-lines";
import { readStrayBytes } from "../text/stray-bytes";
import type { RowChunk, SheetRow } from "./sheet";

export const DELIMITERS = [",", "\t", ";", "|"] as const;

interface Parsed {
  rows: SheetRow[];
  lines: number;
  /** The text of a last row whose quote is still open, or that is over the limit. */
  unfinished: string | null;
}

/** Parses whole lines joined by LF. */
export function parseRows(text: string, delimiter: string, firstLine: number): Parsed {
  const parsed: Parsed = { rows: [], lines: 0, unfinished: null };
  let from = 0;
  // With a closing newline, the parser treats the last row as it does every other.
  Papa.parse<string[]>(`${text}\n`, {
    delimiter,
    newline: "\n",
    step({ data: cells, errors, meta }, parser) {
      if (from > text.length) return;
      if (errors.some(({ code }) => code === "MissingQuotes") || meta.cursor - from > intakeLimits.lineLength + 1) {
        parsed.unfinished = text.slice(from);
        parser.abort();
        return;
      }
      const row: SheetRow = { line: firstLine + parsed.lines, cells };
      for (let end = from; end < meta.cursor; end = text.indexOf("\n", end) + 1 || Infinity) parsed.lines++;
      const lastLine = firstLine + parsed.lines - 1;
      if (lastLine > row.line) row.lastLine = lastLine;
      if (errors.length > 0) {
        const extent = lastLine > row.line ? `, so everything up to line ${lastLine} was read as one row` : "";
        row.problem = problem("row-broken-quotes", `A double quote in this row is out of place${extent}.`);
      }
      parsed.rows.push(row);
      from = meta.cursor;
    },
  });
  return parsed;
}

export async function* parseCsv(chunks: AsyncIterable<LineChunk>, delimiter: string): AsyncIterable<RowChunk> {
  let unfinished: string | null = null;
  let line = 1;
  for await (const { lines, ascii, unended, progress } of chunks) {
    const text = ascii ? lines.join("\n") : readStrayBytes(lines.join("\n"));
    const parsed = parseRows(unfinished === null ? text : `${unfinished}\n${text}`, delimiter, line);
    unfinished = parsed.unfinished;
    line += parsed.lines;
    if (unended && parsed.rows.length > 0) parsed.rows.at(-1)!.unended = true;
    yield { rows: parsed.rows, lines: parsed.lines, progress };
    if (unfinished !== null && unfinished.length > intakeLimits.lineLength) break;
  }
  if (unfinished !== null) {
    throw new Unreadable(
      "row-broken-quotes",
      `A double quote in the row on line ${line} is never closed, so the rest of the file cannot be read.`,
    );
  }
}
