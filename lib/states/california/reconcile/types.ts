import type { EditKind, Severity } from "@/lib/engine/rules/model";

/** One of Termgate's findings, as the reader may see it. */
export interface OwnFinding {
  edit: string;
  kind: EditKind;
  severity: Severity;
  elements: readonly string[];
  message: string;
  fix: string;
}

export interface PlacedFinding extends OwnFinding {
  record: string | null;
  file: string | null;
  line: number | null;
  ordinal?: number | null;
  college: string | null;
  label?: string;
}

/** A record of the files. Its text and label are masked for the reader, and its person is only ever compared. */
export interface SentRecord {
  record: string;
  ordinal: number;
  file: string;
  line: number;
  college: string;
  label: string;
  text: string;
  person: string;
  /** "SB:12 XB:4". */
  links: string;
  findings: readonly OwnFinding[];
}

export interface DecodedValue {
  element: string;
  name: string;
  value: string;
  meaning: string | null;
}

/** One fault, with what each side says of it. */
export interface Entry {
  record: string | null;
  /** Null for a fault of a whole file. */
  line: number | null;
  elements: string[];
  file: string | null;
  ordinal: number | null;
  college: string | null;
  label: string;
  values: DecodedValue[];
  /** `rows` are lines of the state's report. */
  state: { type: string; description: string; rows: number[] } | null;
  termgate: OwnFinding[];
  /** What the state rejected only because of this. */
  knockOn: Omit<Entry, "knockOn">[];
}

/** Something that the state rejects and Termgate does not. */
export interface Gap {
  record: string;
  elements: string[];
  description: string;
  /** The value that the state refused, where the evidence is plain. It is never a protected one. */
  refused: string | null;
  term: string;
  count: number;
}

export interface Reconciliation {
  /** Why the report seems to be for other files. The lists are then empty. */
  mismatch: string | null;
  both: Entry[];
  stateOnly: Entry[];
  /** Errors only, since the state reports no warnings. */
  termgateOnly: Entry[];
  /** Errors past the limit of that list. */
  termgateOnlyOmitted: number;
  /** Rows that fit no record of these files. */
  unplaced: {
    row: number;
    record: string;
    line: number | null;
    elements: string[];
    description: string;
    reason: string;
  }[];
  /** Rows for colleges whose files these are not. */
  otherColleges: number;
  gaps: Gap[];
}
