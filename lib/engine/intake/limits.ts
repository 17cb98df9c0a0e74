const MEGABYTE = 1024 * 1024;

/** What one uploaded file may hold. Each is far above real use, and keeps memory and time bounded. */
export const intakeLimits = {
  /** Lines and rows, blank ones too, in all the files of a set together. */
  lines: 10_000_000,
  /** Characters in a line, or in a row of a table. */
  lineLength: 65_536,
  /** Columns of a table, up to the last that holds a value. */
  columns: 1024,
  /** Everything in a ZIP or XLSX once unpacked, nested archives included. */
  unpackedBytes: 2048 * MEGABYTE,
  /** Archives within archives. A workbook in a ZIP in a ZIP is three. */
  nesting: 3,
  /** Archives and workbooks inside a ZIP are held in memory, so together they get less. */
  nestedBytes: 64 * MEGABYTE,
  /** Files and sheets that are read. */
  sources: 200,
  /** Entries of one archive, counting folders and clutter. */
  entries: 2000,
  /** A workbook's table of text, which is held in memory while its sheets are read. */
  sharedStringBytes: 64 * MEGABYTE,
  sharedStrings: 2_000_000,
  /** A workbook's list of sheets, or its styles. */
  workbookPartBytes: 16 * MEGABYTE,
  /** Rows that hold something, searched for the column headings. */
  headerSearchRows: 30,
} as const;

export function describeBytes(bytes: number): string {
  return bytes >= 1024 * MEGABYTE ? `${bytes / (1024 * MEGABYTE)} GB` : `${bytes / MEGABYTE} MB`;
}
