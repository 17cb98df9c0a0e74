/** Finds the record that each of the state's rows is about. */
import { fileCodeOf, findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, Rulebook } from "@/lib/engine/rules/model";
import { UNKNOWN_RECORD } from "@/lib/engine/validation/types";
import { MASK } from "@/lib/shared/ssn";
import type { StateRow } from "./read-state-report";
import type { PlacedFinding, SentRecord } from "./types";

/** A spreadsheet drops leading zeros, and people add hyphens. */
const plain = (text: string): string =>
  text
    .toUpperCase()
    .replace(/[\s-]/g, "")
    .replace(/^0+(?=.)/, "");

export function valueIn(text: string, { start, width }: Element): string {
  return text.slice(start, start + width).trimEnd();
}

export const isFieldError = ({ description }: StateRow): boolean => /^INVALID VALUE\b/i.test(description);

/** Its columns may hold anything, a protected value too. */
export const isDamaged = ({ findings }: SentRecord): boolean =>
  findings.some(({ kind, severity }) => kind === "format" && severity === "error");

/** What the row itself quotes that the record does not have, if anything. */
function disagreement(rules: Rulebook, row: StateRow, sent: SentRecord): string | undefined {
  const type = findRecordType(rules, sent.record);
  if (!type || isDamaged(sent)) return undefined;
  const { value, info1, info2 } = row.evidence;
  const own = (id: string): string | undefined => {
    const element = findElement(type, id);
    const found = element && !element.protection ? valueIn(sent.text, element) : undefined;
    return found?.includes(MASK) ? undefined : found;
  };
  const isId = (text: string): boolean => /^[A-Z@]?\d{7,9}$/.test(text.replace(/[\s-]/g, ""));
  const quoted = [info1, type.person?.includes(row.element) ? value : ""].filter(isId);
  // Only the last four, which everyone is shown, so that a report of guesses cannot find out the rest.
  if (sent.person && quoted.length > 0 && !quoted.some((id) => id.endsWith(sent.person.slice(-4))))
    return "That line is about another person.";
  const course = own("CB00");
  if (course && /^CCC\d{9}$/.test(info2) && course !== info2) return "That line is about another course.";
  const found = own(row.element);
  const isQuoted = value !== "" && !/duplicate/i.test(row.description);
  return isQuoted && found !== undefined && plain(found) !== plain(value)
    ? `That line has another ${row.element}.`
    : undefined;
}

/** Is shown every record, and keeps those that the report may mean. */
export class RecordFinder {
  private readonly byLine = new Map<string, SentRecord[]>();
  private readonly byOrdinal = new Map<string, SentRecord>();
  private readonly lines: Set<number | null>;
  private readonly places: Set<string>;
  /** For each element that the state found invalid: how many records that it did not name have each value. */
  private readonly unnamed = new Map<string, { element: Element; counts: Map<string, number> }[]>();

  constructor(
    private readonly rules: Rulebook,
    rows: readonly StateRow[],
  ) {
    this.lines = new Set(rows.map(({ line }) => line));
    this.places = new Set(rows.flatMap(({ record, line }) => [`${record}:${line}`, `${UNKNOWN_RECORD}:${line}`]));
    for (const row of rows.filter(isFieldError)) {
      const type = findRecordType(rules, row.record);
      const element = type && findElement(type, row.element);
      const tallies = this.unnamed.get(row.record) ?? [];
      if (element && !element.protection && !element.freeText && !tallies.some((tally) => tally.element === element))
        this.unnamed.set(row.record, [...tallies, { element, counts: new Map() }]);
    }
  }

  wants({ record, line, ordinal }: Pick<SentRecord, "record" | "line" | "ordinal">): boolean {
    if (!this.lines.has(line) && !this.lines.has(ordinal)) return false;
    return this.places.has(`${record}:${line}`) || this.places.has(`${record}:${ordinal}`);
  }

  keep(sent: SentRecord): void {
    const place = `${sent.record}:${sent.line}`;
    this.byLine.set(place, [...(this.byLine.get(place) ?? []), sent]);
    this.byOrdinal.set(`${sent.record}:${sent.ordinal}`, sent);
  }

  /** For a record that is not wanted. */
  tally({ record, text, college }: Pick<SentRecord, "record" | "text" | "college">): void {
    for (const { element, counts } of this.unnamed.get(record) ?? []) {
      const key = `${college} ${valueIn(text, element)}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }

  /** Whether the state let the same value pass on another of the college's records. */
  passedElsewhere({ record, text, college }: SentRecord, element: Element): boolean {
    const tally = this.unnamed.get(record)?.find((one) => one.element === element);
    return tally?.counts.has(`${college} ${valueIn(text, element)}`) ?? false;
  }

  /** The record, or why there is none. */
  place(row: StateRow): SentRecord | string {
    const { record, line } = row;
    const type = findRecordType(this.rules, record);
    const onLine = [record, UNKNOWN_RECORD].flatMap((code) => this.byLine.get(`${code}:${line}`) ?? []);
    // Where files were joined into one, the state's number counts the records of the type.
    const counted = type && fileCodeOf(type) === record ? this.byOrdinal.get(`${record}:${line}`) : undefined;
    const ofCollege = (sent: SentRecord): number => Number(sent.college === row.college);
    const candidates = (onLine.length > 0 || !counted ? onLine : [counted]).toSorted(
      (a, b) => ofCollege(b) - ofCollege(a),
    );
    if (candidates.length === 0) return `Line ${line} holds no ${record} record.`;
    return (
      candidates.find((sent) => !disagreement(this.rules, row, sent)) ?? disagreement(this.rules, row, candidates[0])!
    );
  }
}

export interface SentSet {
  rules: Rulebook;
  term: string;
  /** The colleges, and the district, whose files they are. */
  colleges: readonly string[];
  /** The record types sent. */
  records: readonly string[];
  /** It has been shown every record. */
  finder: RecordFinder;
  /** Those that `isCompared` picks. */
  findings: readonly PlacedFinding[];
  findingsOmitted: number;
}
