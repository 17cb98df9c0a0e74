/** The shape of a dictionary. Everything a state asks for is data of these types. */
import type { RuleDocument } from "./schema";

export type StateCode = "CA" | "WA";
export type CollectionId = "ca-term" | "ca-annual" | "ca-employee" | "wa-student" | "wa-wabers";
export type Severity = "error" | "warning";
export type EditKind = "format" | "field" | "integrity" | "referential" | "quality";
export type Office = "admissions" | "instruction" | "human resources" | "financial aid" | "student services";

/** The terms in which something holds: `from` is the first, `until` the first in which it no longer does. */
export interface InForce {
  from?: string;
  until?: string;
}

/**
 * A record's values by element id. Trailing blanks are gone, and a blank or absent value is "".
 * The row given to an edit is reused for the next record, so it must not be kept.
 */
export type Row<Id extends string = string> = Readonly<Record<Id, string>>;

export const SLOTS = Symbol("slots");

export interface Slots {
  ids: readonly string[];
  values: readonly string[];
  /** Where values are worked out on demand, only those that were given to this are the current record's. */
  fill?(slots: readonly number[]): void;
}

/** A row that is a view of an array, which compiled rules read directly. */
export type SlottedRow = Row & { [SLOTS]?: Slots };

export interface Code extends InForce {
  code: string;
  label: string;
  /** The code passes with a warning, for this reason. */
  warning?: string;
}

/**
 * `identifier`: may be a Social Security number, so only its last four characters are ever stored or shown.
 * `sensitive`: stored, but masked until someone permitted reveals it.
 * `confidential`: shown in the portal, but leaves it only for those permitted.
 */
export type Protection = "identifier" | "sensitive" | "confidential";

export type ValueType =
  | { kind: "text" }
  /** In a fixed-width record the decimal point is implied. */
  | { kind: "number"; decimals: number }
  | { kind: "date"; pattern: "YYMMDD" | "YYYYMMDD" | "YYYY-MM-DD" }
  | { kind: "bit" };

/** What a value that is not one of the listed codes must look like. */
export interface Form {
  accepts(value: string, context: TermContext): boolean;
  /** Completes "It must be ...", such as "a date written YYMMDD". */
  expected: string;
}

/** The part of an element that may differ from term to term. */
export type FieldRules = Pick<Element, "required" | "expected" | "unlisted" | "form" | "usual" | "fix">;

export interface Element extends InForce {
  /** Unique within its record type. */
  id: string;
  /** In plain lower-case words, as a sentence would use it: "birth date". */
  name: string;
  description?: string;
  type: ValueType;
  /** The type as the state prints it: "9(06)", "varchar(9)". */
  picture: string;
  /** Columns taken in a fixed-width record; in a table, the longest value, or 0 for no limit. */
  width: number;
  /** Zero-based offset in a fixed-width record; position among the columns of a table. */
  start: number;
  /** Other column headings that mean this element. */
  aliases?: readonly string[];
  /** Filler, or deleted from the dictionary: never checked. */
  unused?: boolean;
  /** A blank fails the field check. Otherwise a blank passes it. */
  required?: boolean;
  /** A blank passes with a warning. */
  expected?: boolean;
  /** The terms in which the field check holds, where they are fewer than the element's own. */
  checked?: InForce;
  /** A listed code in force always passes. */
  codes?: readonly Code[];
  /** What another value earns when there is no `form`. Left out, the codes only supply labels. */
  unlisted?: Severity;
  /** A value that is not a listed code and fails this is an error. */
  form?: Form;
  /** A value that is not a listed code and fails this is a warning. */
  usual?: Form;
  /** For a row of flags: what each position stands for. */
  positions?: readonly string[];
  /** Typed by a person, so it could hold anything, an identifier included. */
  freeText?: boolean;
  /** The values that stand for "unknown" or "not reported". */
  unknown?: readonly string[];
  /** Tables only: turns a cell as people save it into the one form that edits see. Leaves a bad value as it is. */
  normalize?(cell: string): string;
  /** Says in words what a value means, where the codes alone do not. */
  decode?(value: string): string | undefined;
  /** Overrides the general advice in the finding of a failed field check. */
  fix?: string;
  protection?: Protection;
  /** The state's own name for the protection, such as "Category 3". */
  classification?: string;
  /** How far the checks go, in a sentence, where they stop short of the state's. */
  coverage?: string;
  source?: string;
  /** The ruling, where the state's documents leave something open. */
  note?: string;
  /** Where the field check has changed: each version of it. The element's own is the latest. */
  periods?: readonly (FieldRules & InForce)[];
  /** A value that passes the field check. */
  example: string;
}

export interface TermContext {
  term: string;
  /** The day on which ages are taken, as YYYY-MM-DD. */
  ageDate: string;
  /** Whether something holds in this term. */
  holds(period: InForce): boolean;
  /** Notes that a rule threw, which is the fault of the rule and not of the record. */
  ruleFailed?(rule: string, reason: string): void;
}

/** A record from a term that the state accepted before this one. Identifiers in `row` are masked. */
export interface EarlierRecord {
  college: string;
  term: string;
  row: Row;
}

export interface Memo {
  add(value: string): void;
  has(value: string): boolean;
  clear(): void;
}

export interface Context extends TermContext {
  college: string;
  /** Every record that a link leads to, with the elements that the link brings. */
  related(link: string): readonly Row[];
  /** Whether the link's file or reference table is at hand. */
  has(link: string): boolean;
  /** False when a value that the link brings, or goes by, is faulty, so that `related` gives a blank in its place. */
  isReliable(link: string): boolean;
  /** This person's earlier accepted records, newest first. Empty unless the record type asks for `history`. */
  earlier: readonly EarlierRecord[];
  /** The statewide number kept for this person, when the record type asks for `history.issuesNumber`. */
  issuedNumber?: number;
  /** A named set that lasts for this college's whole check, so that one record type can leave facts for a later one. */
  memo(name: string): Memo;
  /** How many records of a type the whole set holds. */
  count(record: string): number;
}

/** A condition on one element, without which an edit cannot fail. */
export interface Guard {
  element: string;
  rulesOut(value: string, context: Context): boolean;
}

interface EditBase<Id extends string> extends InForce {
  /** Permanent: scripts, overrides and waivers refer to it. */
  id: string;
  severity: Severity;
  /** Every element compared, the record's own or brought by a link. The edit is skipped if one failed its field check. */
  elements: readonly Id[];
  /** The rule in one sentence, for the dictionary pages and the heading of a group of findings. */
  rule: string;
  fix: string;
  /** Why the severity or the boundary is what it is, where the state's documents leave it open. */
  note?: string;
  source?: string;
  /** Links read through `context.related`. The edit is listed as not run when one is not at hand. */
  uses?: readonly string[];
  /** Other record types without which the edit is listed as not run. */
  needs?: readonly string[];
  /** The edit reads `context.earlier`, so it is listed as not run where there is no database. */
  needsHistory?: boolean;
}

/** An edit of one record. A failed `field` edit of error severity makes its first element faulty. */
export interface RecordEdit<Id extends string = string> extends EditBase<Id> {
  kind: "field" | "integrity" | "referential";
  fails(row: Row<Id>, context: Context): boolean;
  guards?(): Guard[];
  /** Says what is wrong with the actual values. It is given a row whose identifiers and sensitive values are masked. */
  message(row: Row, context: Context): string;
  /** As a warning, it says this once for a table that has no column for its first element. */
  whenAbsent?: string;
}

export type Comparison = "over" | "at least" | "under" | "some but not all";

/** An edit of the share of a college's records that show something. */
export interface QualityEdit<Id extends string = string> extends EditBase<Id> {
  kind: "quality";
  /** Plural: "credit students". */
  population: string;
  /** Follows the population: "are from out of state". */
  trait: string;
  among?(row: Row<Id>, context: Context): boolean;
  counts(row: Row<Id>, context: Context): boolean;
  failsWhen: Comparison;
  /** In percent. */
  limit: number;
}

export type Edit = RecordEdit | QualityEdit;

/** A column that Termgate computes. A blank is filled in; a reported value that disagrees is a finding. */
export interface Derivation<Id extends string = string> extends InForce {
  /** The finding's edit id is `${record code}-${element}-derived`. */
  element: string;
  /** Skipped if one of these failed its field check, or has an error for being at odds with its own derivation. */
  reads: readonly Id[];
  /**
   * Links read through `context.related`. Listed as not run when one is not at hand, and skipped if a record they lead
   * to is faulty in an element that they bring.
   */
  uses?: readonly string[];
  /** Like `uses`, but the derivation runs without them. */
  mayUse?: readonly string[];
  /** Like `mayUse`, but without one it decides only some records, so it is also listed as not run. */
  incompleteWithout?: readonly string[];
  /** The computed value, even a blank, replaces a reported one with no finding. */
  converts?: boolean;
  rule: string;
  source?: string;
  note?: string;
  /** Of a disagreement; `none` lets a reported value stand. An error by default. */
  severity?: Severity | "none";
  /** `undefined` when the inputs are not at hand. Sees the values that earlier derivations filled in. */
  compute(row: Row<Id>, context: Context): string | undefined;
  /** Says why, in sentences, where the inputs are in other records. It is given a row as `RecordEdit.message` is. */
  because?(row: Row<Id>, context: Context): string;
}

/** How a record finds others, within its college unless they are a reference table or belong to the district. */
export interface Link {
  name: string;
  /** A record code. */
  to: string;
  /** Elements that must be equal: one id when both sides share it, else this side's and the other's. */
  on: readonly (string | readonly [string, string])[];
  /** Among several matches, take the one that also shares this element. */
  prefer?: string;
  /** Elements of the other record that edits read. Unless `many`, they join the row under their own ids. */
  brings?: readonly string[];
  many?: boolean;
  /** The edit that fails when there is no match. It is skipped when an element of `on` is blank or faulty. */
  required?: InForce & {
    id: string;
    severity: Severity;
    rule: string;
    fix: string;
    note?: string;
    source?: string;
    message(row: Row, context?: Context): string;
    /** Limits the edit to some records or terms. */
    when?(row: Row, context: Context): boolean;
    /** A record of the same person in an earlier accepted term will do. The record type must ask for `history`. */
    orEarlier?: boolean;
    /** The reference table may hold only some colleges: the edit is not run for one that has no match at all. */
    partialTable?: boolean;
    /** Skipped when this other link found nothing, since that is the cause. */
    after?: string;
    /** Said once, at the top, when most records have no match. */
    whenMostFail?: string;
  };
}

/** A titled list of facts about one record, for the record view. It never holds a protected value. */
export interface Explanation {
  title: string;
  summary?: string;
  items: { label: string; detail: string; met?: boolean }[];
}

export interface RecordType {
  /** "SB", "tblStudent". Unique across every state. */
  code: string;
  /** "Student basic". */
  name: string;
  description: string;
  format: "fixed" | "table";
  /** Other file or sheet names that mean this table. */
  aliases?: readonly string[];
  /** A lookup table: it has no college or term, and an admin may load it once for everyone. */
  reference?: boolean;
  /** The file that carries it, where that is not its own code: XF travels in XB. */
  file?: string;
  office: Office;
  elements: readonly Element[];
  /** The length of a fixed-width record; 0 for a table. */
  length: number;
  /** Unique within college and term, once derived values are filled in. Empty when the state gives no key. */
  key: readonly string[];
  /** Columns that a table must have: of each group, at least one. */
  requiredColumns?: readonly (readonly string[])[];
  /** The element that holds the college's code. */
  collegeElement?: string;
  /** The record may carry the district's code in place of a college's. */
  districtWide?: boolean;
  /** For a transmittal: the element that names a file. A file of the set that no record names is a warning. */
  lists?: string;
  /** Where the term is read from. `read` gives "" when the record does not say. */
  term?: {
    elements: readonly string[];
    read(row: Row): string;
    /** The likeliest term, used only when no record of the set gives one. */
    guess?(row: Row): string;
  };
  /** The student or employee that the record is about: the first of these elements that is not blank. */
  person?: readonly string[];
  /** Names the record as a person would. It is given a row whose identifiers and sensitive values are masked. */
  label(row: Row): string;
  /** Records that are counted and warned about, but otherwise left out. */
  leaveOut?: { id: string; element: string; rule: string; fix: string; when(row: Row): boolean };
  links?: readonly Link[];
  /** Asks for `context.earlier`: this person's earlier accepted records of a type. */
  history?: { record: string; anyCollege?: boolean; issuesNumber?: boolean };
  /** Record types that are checked first, because they leave facts in `context.memo`. */
  after?: readonly string[];
  /** Called for every readable record after its derivations and before its edits, to leave facts in `context.memo`. */
  observe?(row: Row, context: Context): void;
  /** Run in order, after the field checks and before the other edits. */
  derivations?: readonly Derivation[];
  edits: readonly Edit[];
  explain?(row: Row, context: Context): Explanation[];
  /** Every edit that the state publishes for it is run. */
  complete?: boolean;
  /** How fully the record type is checked, in a sentence. */
  coverage: string;
}

export interface Collection {
  id: CollectionId;
  state: StateCode;
  name: string;
  description: string;
  /** Record codes, reference tables that may come with an upload among them. */
  records: readonly string[];
  /** File codes that a window requires unless an admin says otherwise. */
  requiredFiles: readonly string[];
  takesTerm(term: string): boolean;
}

export interface Reporter {
  code: string;
  name: string;
  kind: "college" | "district" | "provider";
  /** The code of a college's district. */
  district?: string;
}

export interface Calendar {
  isTerm(term: string): boolean;
  /** Sorts terms in time. */
  order(term: string): number;
  /** "Fall 2026". */
  describe(term: string): string;
  /** The same term a number of years later, or earlier when negative. */
  addYears(term: string, years: number): string;
  /** The day on which ages are taken unless the window sets one, as YYYY-MM-DD. */
  ageDate(term: string, collection: CollectionId): string;
  /** The term to assume for files that need not name one. */
  current?(): string;
}

/** All that one state asks for. */
export interface RuleSet {
  state: StateCode;
  name: string;
  /** A hash of its whole content. */
  rulesVersion: string;
  calendar: Calendar;
  collections: readonly Collection[];
  recordTypes: readonly RecordType[];
  reporters: readonly Reporter[];
  /** What it was compiled from. */
  document: RuleDocument;
}

/** A rule set for each state. Files are judged by their own state's, and the others name a stray file of theirs. */
export type Rulebook = readonly RuleSet[];
