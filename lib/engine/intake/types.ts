import type { RecordType } from "@/lib/engine/rules/model";

/** A file's bytes, wherever they are kept: on disk, in a browser, or encrypted in the database. */
export interface InputFile {
  name: string;
  size: number;
  /** Gives exactly `length` bytes, or fewer only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** All its bytes in order, where there is a better way to them than `read`. */
  chunks?(): AsyncIterable<Uint8Array>;
}

/** Something wrong with how a file or line was saved. Its message never quotes a value that could be an identifier. */
export interface IntakeProblem {
  /** The id of one of the `intakeEdits`, which gives its severity and fix. */
  edit: string;
  message: string;
  elements?: string[];
}

/** A piece of a file that is all ASCII, so that each of its bytes is a column. */
export interface AsciiPiece {
  bytes: DataView;
  /** Quicker to read than the view's own. */
  length: number;
}

export interface RawRecord {
  /** The line that an editor shows, the row of a sheet, or the record's position in a file with no line ends. */
  line: number;
  /** Null when the line starts with no known record code. */
  type: RecordType | null;
  /**
   * Fixed width: the line, one UTF-16 unit a column, however it was encoded or padded. It may lack trailing blanks
   * or run past the record's end. Empty for a table.
   */
  text: string;
  /** Tables: the cells in the order of the type's elements, trimmed, with "" for a blank, NULL or absent one. */
  cells: string[] | null;
  /** Where the bytes of `text` stand, if they are at hand. They are quicker to read. Leave them out beside another text. */
  piece?: AsciiPiece;
  offset?: number;
  /** A fixed-width line that was put together from a row's cells, so that each value is in its place. */
  fromTable?: boolean;
  /** A fixed-width line with a character that takes several bytes. */
  multibyte?: boolean;
  /** A row of a CSV file that has fewer values than headings, or runs over several lines. */
  ragged?: boolean;
  /** An error here rejects the record. Its elements count as faulty; with none, the line gets no other finding. */
  problems?: IntakeProblem[];
}

export interface Batch {
  records: RawRecord[];
  /** Lines in this batch that hold no record: blank ones, titles and headings. */
  blankLines: number;
  /** Lines consumed for this batch, counted apart from the two above so that a lost line shows. */
  lines: number;
  /** About the whole source. An error means that it could not be read to its end, and no batch follows. */
  problems: IntakeProblem[];
  /** How much of the source has been read so far, from 0 to 1. */
  progress: number;
}

/** One stream of records: a plain file, an entry of a ZIP, or a sheet. */
export interface Source {
  /** "U86267SB.DAT", "term.zip/fall/U86267SB.DAT", "quarter.xlsx/tblStudent". */
  name: string;
  /** Unpacked bytes, roughly, to weigh progress. */
  size: number;
  /** The table that its headings belong to, which is known even when it has no rows. */
  table?: RecordType;
  /** The ids of the elements that its headings name. */
  columns?: readonly string[];
  /** The elements for the college and the term that a table of fixed-width records has no column for. */
  leavesOut?: readonly string[];
  /** Reads from the start, each time giving the same records. Bad input is a problem, never an exception. */
  read(): AsyncIterable<Batch>;
}
