import type {
  CollectionId,
  Comparison,
  EarlierRecord,
  EditKind,
  Explanation,
  Row,
  Severity,
} from "@/lib/engine/rules/model";
import type { InputFile } from "@/lib/engine/intake/types";

export type Verdict = "accepted" | "accepted_with_warnings" | "partly_accepted" | "rejected" | "incomplete";

export interface SetFile extends InputFile {
  /** For each file code, only the records of the highest generation count: that is how one file replaces another. */
  generation?: number;
}

/** Rejected records that a college may have and still be partly accepted. Either allowance is enough. */
export interface Tolerance {
  records: number;
  percent: number;
}

export interface EditOverride {
  severity?: Severity;
  /** A quality edit's limit, in percent. */
  limit?: number;
}

export interface HistoryRequest {
  record: string;
  /** Null asks across every college of the state. */
  college: string | null;
  /** Identifiers in clear. */
  people: readonly string[];
}

/** What the state already holds. Each answer lines up with the people asked about. */
export interface History {
  /** Each person's records in other accepted terms, newest first. */
  find(request: HistoryRequest): Promise<EarlierRecord[][]>;
  /** A number for each person that is unique in the state and the same every time. */
  issueNumbers(people: readonly string[]): Promise<number[]>;
}

/** Whatever is left out is inferred from the files or takes the collection's default. */
export interface Settings {
  collection?: CollectionId;
  term?: string;
  /** The code of the college, district or provider that sends the files. A district's may hold all its colleges. */
  reporter?: string;
  /** A district's colleges, where they differ from the list that ships with the dictionary. */
  colleges?: readonly string[];
  /** A college's district, likewise. */
  district?: string;
  requiredFiles?: readonly string[];
  /** File codes that count as sent, with no records. */
  nothingToReport?: readonly string[];
  tolerance?: Tolerance;
  /** YYYY-MM-DD. */
  ageDate?: string;
  overrides?: Readonly<Record<string, EditOverride>>;
  /** The ids of waived quality edits, by college. */
  waivers?: Readonly<Record<string, readonly string[]>>;
  /** Reference tables by record code. A table that comes with the files takes their place. */
  references?: Readonly<Record<string, readonly Row[]>>;
  history?: History;
}

/** But for `fullId`, it holds no identifier beyond its last four characters, and no sensitive value. */
export interface Finding {
  edit: string;
  kind: EditKind;
  severity: Severity;
  /** Null for a finding about the whole set, such as a missing file. */
  file: string | null;
  line: number | null;
  record: string | null;
  /** The part that it belongs to: a college, or the district for what no one college owns. */
  college: string | null;
  elements: readonly string[];
  message: string;
  fix: string;
  /** Names the record as a person would, when the finding is about one. */
  label?: string;
  /** The edits that it stands for, where one value broke several. */
  folded?: string[];
  /** Its elements' values as a message may quote them. Only a record's findings have them. */
  values?: Record<string, string>;
  /** The student's or employee's identifier in clear, only where the listener asked for `fullIds`. */
  fullId?: string;
}

/** A record ready to store. Only `person` and `row` hold an identifier in clear. */
export interface CheckedRecord {
  /** Position in `Summary.files`. */
  fileIndex: number;
  line: number;
  /** The record code, or UNKNOWN_RECORD. */
  record: string;
  /** Counts the set's records of this code from 1. */
  ordinal: number;
  /** The part that it belongs to, as in a finding. */
  college: string;
  rejected: boolean;
  /** A line of a district's file that may hold another college's text. Its own college is told only where it is. */
  districtOnly: boolean;
  /** The key's values other than the person's identifier, joined by "|". With `person`, it matches across versions. */
  key: string;
  /** The student's or employee's identifier in clear, or "". Store only its pseudonym. */
  person: string;
  /** Fixed width: the line with identifiers masked. Empty for a table. */
  text: string;
  /** Tables only. */
  details: RecordDetails | null;
  /** "Rivera, Ana (*****1234), ENGL100 section 000123". */
  label: string;
  /** The records that this one refers to, as code and ordinal: "SB:12 XB:4 CB:2". */
  links: string;
  findings: readonly Finding[];
  /** The ids of the quality edits that counted it, set apart by blanks. See also `MISSED`. */
  counted: string;
  /** Tables only: every value in clear, derived ones filled in. Never store it. */
  row: Row | null;
}

export interface RecordDetails {
  /** The values that are not blank, derived ones filled in and identifiers masked. */
  values: Record<string, string>;
  /** The elements that Termgate filled in. */
  derived: string[];
  explanations?: Explanation[];
  /** The dictionary says to leave this record out of counts and completed tables. */
  leftOut?: boolean;
}

/** Before the id of a quality edit that needs enough records of some kind, marks one that it found wanting. */
export const MISSED = "!";

export const UNKNOWN_RECORD = "??";

export interface RecordCounts {
  read: number;
  rejected: number;
}

export interface FileSummary {
  name: string;
  /** Position, among the files given, of the one that holds it. */
  input: number;
  /** Always accepted + rejected + blank + replaced. */
  lines: number;
  accepted: number;
  rejected: number;
  blank: number;
  /** Records set aside because a later file replaces them. */
  replaced: number;
  /** By record code. */
  records: Record<string, RecordCounts>;
  readable: boolean;
}

/** The exact number of findings of one edit in one file, for one part. */
export interface FindingGroup {
  edit: string;
  kind: EditKind;
  severity: Severity;
  fileIndex: number | null;
  record: string | null;
  elements: readonly string[];
  count: number;
  /** Rejected records whose only errors are of this edit, so that fixing it clears them. */
  clears: number;
}

export interface QualityMeasure {
  edit: string;
  record: string;
  college: string;
  severity: Severity;
  count: number;
  total: number;
  failsWhen: Comparison;
  limit: number;
  /** False also when `total` is 0, where the edit does not apply. */
  failed: boolean;
  waived: boolean;
}

/** What a verdict is decided from. */
export interface PartFacts {
  records: Record<string, RecordCounts>;
  /** Warnings of every kind, apart from those of quality edits. */
  warnings: number;
  quality: QualityMeasure[];
  unreadableFiles: number;
  missingFiles: string[];
}

export interface Judgment {
  verdict: Verdict;
  /** Why, in plain sentences. */
  reasons: string[];
}

/** One college's share of a set, or the district's own: what carries its code or cannot be placed. */
export interface PartSummary extends PartFacts, Judgment {
  college: string;
  groups: FindingGroup[];
  /** This part's records in each file that holds any, by position in `Summary.files`. */
  files: { fileIndex: number; records: Record<string, RecordCounts> }[];
}

export interface NotRun {
  edit: string;
  reason: string;
}

/** A rule that threw. It is for whoever keeps the rules, and never changes a verdict. */
export interface RuleFault {
  edit: string;
  count: number;
  reason: string;
}

/** How far a verdict goes. */
export interface Coverage {
  statement: string;
  /** The record types sent that get all of the state's published edits, and those that get only some. */
  full: string[];
  partial: string[];
  /** To what is not checked. */
  link: string;
}

export interface Summary extends Judgment {
  /** Null only when it was not given and no file could be read. */
  collection: CollectionId | null;
  term: string | null;
  reporter: string | null;
  rulesVersion: string | null;
  coverage: Coverage | null;
  records: Record<string, RecordCounts>;
  files: FileSummary[];
  colleges: PartSummary[];
  /** Findings with no line: likely causes first, then those about files, then failed quality edits. */
  findings: Finding[];
  notRun: NotRun[];
  /** Each is also in `notRun`. */
  ruleFaults?: RuleFault[];
}

/** A summary whose `findings` go on to those of each record. */
export interface Report extends Summary {
  /** Findings counted in the totals but left off the list, past its limit. */
  findingsOmitted: number;
}

export interface Progress {
  stage: "reading" | "checking";
  /** Of the whole work, from 0 to 1. */
  fraction: number;
  records: number;
}

export interface Listener {
  /** Gets every record once, in batches. The engine waits for it, so a slow store holds back the reading. */
  records?(batch: CheckedRecord[]): void | Promise<void>;
  /** Gets the findings of each batch of records. Cheaper than `records` when nothing is stored. */
  findings?(batch: Finding[]): void;
  /**
   * Lets `findings` go without those of an edit in a file once it has had this many, which saves wording them. Totals
   * stay exact. It has no effect beside `records`.
   */
  examplesPerEdit?: number;
  /** For a check whose files stay on the user's own computer. */
  fullIds?: boolean;
  progress?(progress: Progress): void;
}
