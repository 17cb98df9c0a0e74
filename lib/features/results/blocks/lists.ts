/** What is stored of a result: lists of rows, each cut into blocks that are compressed and encrypted. */
import type { EditKind, Severity } from "@/lib/engine/rules/model";
import type { RecordDetails } from "@/lib/engine/validation/types";
import type { Columns } from "./packed-rows";

/** Stored blocks depend on these two numbers. */
export const BLOCK_ROWS = 256;
/** One block of an index covers this many rows of its list. */
export const INDEX_ROWS = 64 * BLOCK_ROWS;

export interface List<Row> {
  name: string;
  /** Numbers the rows in order. A row goes in the block whose `first` is the multiple of BLOCK_ROWS at or below it. */
  key: keyof Row & string;
  columns: Columns<Row>;
  /** The block's Bloom filter holds every part of these columns' words. */
  words: readonly (keyof Row & string)[];
  /** It holds these columns' words only whole. */
  tokens: readonly (keyof Row & string)[];
  /** The column of identifiers, if the list has an index of its rows' people. */
  person?: keyof Row & string;
  /** These stand in clear beside the block, so they must say nothing of a person. */
  addTags(row: Row, tags: Set<string | number>): void;
}

interface OfRecord {
  /** The student's or employee's identifier in clear, or "". It leaves only by an audited reveal. */
  person: string;
  college: string;
  label: string;
  districtOnly: boolean;
}

export interface RecordRow extends OfRecord {
  record: string;
  ordinal: number;
  fileIndex: number;
  line: number;
  rejected: boolean;
  /** Its stored findings are the `findingCount` positions from this one. */
  firstFinding: number;
  findingCount: number;
  /** "SB:12 XB:4". */
  links: string;
  /** The edits that rejected it, and those that warned of it or counted it, each joined by spaces. */
  errors: string;
  notes: string;
  /** Fixed width: the line, with identifiers masked. */
  text: string;
  details: RecordDetails | null;
}

export interface FindingRow extends OfRecord {
  /** The order in which findings are listed. Those of no one record come first, below zero. */
  position: number;
  /** That of its group. Every filter of findings comes down to a list of these. */
  bucket: number;
  fileIndex: number | null;
  line: number | null;
  record: string | null;
  ordinal: number | null;
  /** With `record` and `person`, matches a finding across versions. */
  key: string;
  edit: string;
  kind: EditKind;
  severity: Severity;
  elements: readonly string[];
  values: Readonly<Record<string, string>>;
  /** The edits that it stands for, where one value broke several. */
  folded?: string[] | null;
  message: string;
  /** Null where release 0.1.0 stored it and it is the edit's usual fix. */
  fix: string | null;
}

export function recordList(code: string): List<RecordRow> {
  return {
    name: `records/${code}`,
    key: "ordinal",
    columns: {
      plain: ["ordinal", "line", "firstFinding", "person", "label", "links", "text"],
      repeating: ["record", "college", "fileIndex", "rejected", "districtOnly", "findingCount", "errors", "notes"],
      bulky: ["details"],
    },
    words: ["label"],
    tokens: ["links", "errors", "notes"],
    person: "person",
    addTags: ({ college, rejected }, tags) => void tags.add(college).add(statusTag(rejected)),
  };
}

export const FINDINGS: List<FindingRow> = {
  name: "findings",
  key: "position",
  columns: {
    plain: ["position", "line", "ordinal", "person", "key", "label"],
    // prettier-ignore
    repeating: [
      "bucket", "college", "fileIndex", "record", "districtOnly", "edit", "kind", "severity", "elements", "folded", "message", "fix",
      "values",
    ],
    bulky: [],
  },
  words: ["label", "message"],
  tokens: [],
  addTags: ({ bucket }, tags) => void tags.add(bucket),
};

/** One block, which holds the commonest values of each bucket of findings. */
export const TALLIES = "tallies";

export function statusTag(rejected: boolean): string {
  return rejected ? "rejected" : "accepted";
}

export function firstOf(key: number, rows: number): number {
  return Math.floor(key / rows) * rows;
}
