/** Reads the CSV of errors that the state sends back. Its format is known only from a district's public loader. */
import Papa from "papaparse";
import { decodeHead } from "@/lib/engine/intake/text/decode-text";
import { detectEncoding } from "@/lib/engine/intake/text/detect-encoding";
import { readStrayBytes } from "@/lib/engine/intake/text/stray-bytes";
import type { InputFile } from "@/lib/engine/intake/types";
import { sayList } from "@/lib/engine/validation/wording";
import { Refusal } from "@/lib/shared/refusal";
import { MASK, maskSsnLike } from "@/lib/shared/ssn";

export const MOST_REPORT_BYTES = 20_000_000;
const HEADING_WITHIN = 10;
const LONGEST_DESCRIPTION = 200;

/** The first of each is the heading that a message names. */
const HEADINGS = {
  college: ["College Id", "College", "GI01"],
  term: ["Term Id", "Term", "GI03"],
  type: ["Error Type"],
  record: ["File Type", "Record Type", "Record Code"],
  line: ["Record Number", "Record No", "Record Nbr", "Line Number", "Line"],
  element: ["Data Element", "Element", "Data Dictionary Element", "DED"],
  value: ["Data Dictionary Element Value", "Data Element Value", "Element Value", "Data Value", "Value"],
  description: ["Error Description", "Description", "Error Message"],
  info1: ["Info 1"],
  info2: ["Info 2"],
};
const NEEDED = ["record", "line", "element", "description"] as const;

type Column = keyof typeof HEADINGS;

export interface StateRow {
  /** Its line in the report. */
  row: number;
  /** These five are blank unless they have their proper form, so that no stray identifier is passed on. */
  college: string;
  term: string;
  type: string;
  record: string;
  element: string;
  line: number | null;
  /** With whatever could be an identifier masked. */
  description: string;
  /** In clear, and often a Social Security number. They are only ever compared. */
  evidence: { value: string; info1: string; info2: string };
}

const keyOf = (heading: string): string => heading.toLowerCase().replace(/[^a-z0-9]/g, "");
const ifLike = (pattern: RegExp, cell: string): string => (pattern.test(cell) ? cell : "");

function maskNumbers(text: string): string {
  return maskSsnLike(text.replace(/\p{Cc}+|\s+/gu, " ")).replace(/\b(?!CCC\d{9}\b|9+\b|8+\b)\w*\d{6}\w*/g, (word) =>
    MASK.repeat(word.length),
  );
}

function findColumns(cells: readonly string[]): Record<Column, number> {
  const keys = cells.map(keyOf);
  const find = (names: string[]): number => names.map((name) => keys.indexOf(keyOf(name))).find((at) => at >= 0) ?? -1;
  return Object.fromEntries(Object.entries(HEADINGS).map(([column, names]) => [column, find(names)])) as Record<
    Column,
    number
  >;
}

function refuse(reason: string): never {
  throw new Refusal("invalid", reason);
}

function findHeading(rows: readonly string[][]): [position: number, columns: Record<Column, number>] {
  const candidates = rows.slice(0, HEADING_WITHIN).map(findColumns);
  const scores = candidates.map((columns) => Object.values(columns).filter((at) => at >= 0).length);
  const position = scores.indexOf(Math.max(...scores));
  const missing = NEEDED.filter((column) => candidates[position][column] < 0).map(
    (column) => `"${HEADINGS[column][0]}"`,
  );
  if (missing.length === 0) return [position, candidates[position]];
  // With no heading at all, the first line is data.
  const shown = (cell: string): string =>
    scores[position] > 0 ? maskNumbers(cell) : cell.replace(/[\d\p{Cc}]/gu, MASK);
  const found = rows[position]
    .filter(Boolean)
    .slice(0, 30)
    .map((cell) => `"${shown(cell).slice(0, 40)}"`);
  return refuse(
    `The state's report has no ${missing.length > 1 ? "columns" : "column"} ${sayList(missing, "or")}. The headings found are: ${found.join(", ") || "none"}.`,
  );
}

export async function readStateReport(file: InputFile): Promise<StateRow[]> {
  if (file.size > MOST_REPORT_BYTES) refuse(`The state's report may have ${MOST_REPORT_BYTES / 1e6} MB.`);
  const bytes = await file.read(0, file.size);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b)
    refuse("The state's report must be the CSV file, not a workbook or a ZIP.");
  const text = readStrayBytes(decodeHead(bytes, detectEncoding(bytes)))
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  if (text.trim() === "") refuse("The state's report is empty.");
  const head = text.slice(0, 2000);
  const [delimiter] = [",", "\t", ";", "|"].sort((a, b) => head.split(b).length - head.split(a).length);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", transform: (cell) => cell.trim() });
  const [heading, columns] = findHeading(data);
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken) refuse(`A double quote is out of place in row ${(broken.row ?? 0) + 1} of the state's report.`);

  return data.flatMap((cells, position): StateRow[] => {
    const cell = (column: Column): string => cells[columns[column]] ?? "";
    const isHeading = cell("record") === data[heading][columns.record];
    if (position <= heading || isHeading || cells.every((one) => one === "")) return [];
    const evidence = { value: cell("value"), info1: cell("info1"), info2: cell("info2") };
    const line = Number(ifLike(/^0*\d{1,7}(\.0+)?$/, cell("line").replaceAll(",", "")));
    const padded = (column: Column): string => ifLike(/^\d{2,3}$/, cell(column)) && cell(column).padStart(3, "0");
    return [
      {
        row: position + 1,
        college: padded("college"),
        term: padded("term"),
        type: ifLike(/^[a-z ]{1,20}$/, cell("type").toLowerCase()),
        record: ifLike(/^[A-Z]{2}$/, cell("record").toUpperCase()),
        element: ifLike(/^[A-Z]{2,4}\d{1,2}$/, cell("element").toUpperCase()),
        line: line || null,
        description: maskNumbers(cell("description")).slice(0, LONGEST_DESCRIPTION),
        evidence,
      },
    ];
  });
}
