import type { RecordType } from "@/lib/engine/rules/model";
import type { Allowance } from "../archive/allowance";
import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { problem, Unreadable } from "../problem";
import { sourceOfProblem } from "../source";
import { findHeader, findTypeNamed } from "../table/find-header";
import { sourceOfTable } from "../table/read-table";
import { isBlankRow, type RowChunk, type Sheet, type SheetRow } from "../table/sheet";
import type { Source } from "../types";
import { type Merges, readMerges } from "./merged-cells";
import { readRows } from "./read-rows";
import { readWorkbook, type Workbook } from "./read-workbook";

/** A source for each sheet that holds anything. One that is no known table, such as a sheet of notes, only warns. */
export async function openWorkbook(
  path: string,
  book: ByteStream,
  parts: readonly ByteStream[],
  types: readonly RecordType[],
  spend: Allowance,
): Promise<Source[]> {
  const workbook = await readWorkbook(book, parts);
  const { sheets, readStrings } = workbook;
  spend("sources", sheets.length);
  const fileName = path.slice(path.lastIndexOf("/") + 1);
  const starts = await readFirstRows(workbook);
  const filled = starts.filter((rows) => rows.length > 0).length;
  if (filled === 0) throw new Unreadable("file-empty", "Every sheet of this workbook is empty.");

  let tables = 0;
  const sources = sheets.flatMap(({ name, part }, index) => {
    if (starts[index].length === 0) return [];
    let merges: Merges | undefined;
    const sheet: Sheet = {
      names: filled === 1 && /^Sheet ?\d*$/i.test(name) ? [fileName] : [name, fileName],
      delimited: false,
      async *chunks(): AsyncIterable<RowChunk> {
        yield* readRows(part, workbook, await readStrings(), (merges ??= await readMerges(part)));
      },
    };
    const header = findHeader(starts[index], sheet.names, types);
    if (!header) {
      const named = findTypeNamed(name, types);
      if (named) {
        const message = `This sheet is named for ${named.code}, but no row near its top has that table's column headings.`;
        return sourceOfProblem(`${path}/${name}`, problem("file-not-recognized", message));
      }
      const message = "This sheet has no row of known column headings near its top, so it was not read.";
      return sourceOfProblem(`${path}/${name}`, problem("sheet-not-read", message));
    }
    tables++;
    return sourceOfTable(`${path}/${name}`, part.size, sheet, header, types);
  });
  if (tables > 0) return sources;
  throw new Unreadable(
    "file-not-recognized",
    "No sheet of this workbook has a row of known column headings near its top.",
  );
}

async function readFirstRows(workbook: Workbook): Promise<SheetRow[][]> {
  const strings = await workbook.readStrings();
  const starts: SheetRow[][] = [];
  for (const { part } of workbook.sheets) {
    const first: SheetRow[] = [];
    for await (const { rows } of readRows(part, workbook, strings)) {
      first.push(...rows.filter((row) => !isBlankRow(row)).slice(0, intakeLimits.headerSearchRows));
      if (first.length >= intakeLimits.headerSearchRows) break;
    }
    starts.push(first);
  }
  return starts;
}
