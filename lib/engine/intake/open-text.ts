import type { RecordType } from "@/lib/engine/rules/model";
import type { ByteStream } from "./byte-stream";
import { readFixed } from "./fixed/read-fixed";
import {
  hasCollegeAndTerm,
  opensRecord,
  RECORD_OPENING_LENGTH,
  typeFinder,
  type TypeFinder,
} from "./fixed/record-codes";
import { holdsSeveralRecords, splitUnbroken } from "./fixed/split-unbroken";
import { refuseForeignKind } from "./identify-kind";
import { intakeLimits } from "./limits";
import { Unreadable } from "./problem";
import { sourceOfReader } from "./source";
import { findHeader, type Header } from "./table/find-header";
import { DELIMITERS, parseCsv, parseRows } from "./table/parse-csv";
import { sourceOfTable } from "./table/read-table";
import type { Sheet } from "./table/sheet";
import { decodeHead, decodeText, type TextChunk } from "./text/decode-text";
import { detectEncoding } from "./text/detect-encoding";
import { lineTooLong, splitLines, stripFileMarks } from "./text/split-lines";
import { readStrayBytes } from "./text/stray-bytes";
import type { Source } from "./types";

/** Decides from its first bytes whether a text file is fixed-width or a table. */
export function openText(stream: ByteStream, head: Uint8Array, types: readonly RecordType[]): Source {
  refuseForeignKind(stream.name, head);
  const encoding = detectEncoding(head);
  const lines = decodeHead(head, encoding)
    .split(/\r\n?|\n/)
    .map(stripFileMarks);
  const filled = lines.filter((line) => line.trim() !== "");
  if (filled.length === 0 && head.length === stream.size) {
    throw new Unreadable("file-empty", head.length === 0 ? "This file is empty." : "This file holds only blank lines.");
  }

  const text = (): AsyncIterable<TextChunk> => decodeText(stream, encoding);
  const findType = typeFinder(types);
  const records = filled.filter((line) => opensRecord(findType, line)).length;

  const table = records * 2 > filled.length ? undefined : findTable(stream.name, lines, types);
  if (table) {
    const sheet: Sheet = {
      names: table.names,
      delimited: true,
      chunks: () => parseCsv(splitLines(text()), table.delimiter),
    };
    return sourceOfTable(stream.name, stream.size, sheet, table.header, types);
  }

  if (records === 0 && !resemblesRecords(filled, findType)) throw explainUnknownText(lines, filled, types);
  const unbroken = filled.length === 1 && holdsSeveralRecords(filled[0], findType);
  return sourceOfReader(stream.name, stream.size, () =>
    readFixed(unbroken ? splitUnbroken(text(), findType) : splitLines(text()), findType),
  );
}

interface Table {
  names: string[];
  delimiter: string;
  header: Header;
}

function findTable(path: string, lines: readonly string[], types: readonly RecordType[]): Table | undefined {
  const names = [path.slice(path.lastIndexOf("/") + 1)];
  let wanted: number = intakeLimits.headerSearchRows * 2;
  const end = lines.findIndex((line) => /[^\s,;|]/.test(line) && wanted-- === 0);
  const start = readStrayBytes(lines.slice(0, end < 0 ? undefined : end).join("\n"));
  let best: Table | undefined;
  for (const delimiter of DELIMITERS) {
    const header = findHeader(parseRows(start, delimiter, 1).rows, names, types);
    if (header && header.known > (best?.header.known ?? 0)) best = { names, delimiter, header };
  }
  return best;
}

/** Records with a faulty opening are still records, and each is better told its own fault. */
function resemblesRecords(lines: readonly string[], findType: TypeFinder): boolean {
  const alike = lines.filter((line) => {
    const opening = line.trimStart().slice(0, RECORD_OPENING_LENGTH).toUpperCase();
    return findType(opening) !== undefined && /^..[^,;|\t"]*$/.test(opening) && /\d{3}/.test(opening);
  });
  return alike.length * 2 >= lines.length;
}

function explainUnknownText(
  lines: readonly string[],
  filled: readonly string[],
  types: readonly RecordType[],
): Unreadable {
  const sample = filled.join("").slice(0, 4096);
  if (sample.replace(/[^\p{Cc}\ufffd]|\t/gu, "").length > sample.length / 20) {
    return new Unreadable(
      "file-wrong-kind",
      "This file is not text. It may be encrypted, or in a program's own format.",
    );
  }
  const tooLong = lines.findIndex((line) => line.length > intakeLimits.lineLength);
  if (tooLong >= 0) return lineTooLong(tooLong + 1);

  const code = hasCollegeAndTerm(filled[0]) && /^[A-Z]{2}/.exec(filled[0])?.[0];
  let message = "This text has neither lines that start with a record code nor a row of known column headings.";
  if (code) {
    message = `This file's lines start with ${code}, which is not a record code of this collection.`;
  } else if (DELIMITERS.some((delimiter) => filled.slice(0, 5).every((line) => line.includes(delimiter)))) {
    const example = types[0]?.elements.slice(0, 3).map(({ id }) => id);
    message = `This looks like a table, but no row near its top has known column headings${example ? `, such as ${example.join(", ")}` : ""}.`;
  }
  return new Unreadable("file-not-recognized", message);
}
