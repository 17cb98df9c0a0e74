/** Sets the state's error report beside Termgate's findings on the same files. */
import { fileCodeOf, findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { decodeValue } from "@/lib/engine/rules/values";
import { sayList } from "@/lib/engine/validation/wording";
import { formatNumber } from "@/lib/shared/format";
import { MASK } from "@/lib/shared/ssn";
import {
  elementsOf,
  explainOnFile,
  explainOnRecord,
  type Fault,
  findCauses,
  gatherFaults,
  isDuplicate,
} from "./faults";
import { findGaps } from "./find-gaps";
import { isDamaged, type SentSet, valueIn } from "./place-rows";
import type { StateRow } from "./read-state-report";
import type { DecodedValue, Entry, OwnFinding, PlacedFinding, Reconciliation, SentRecord } from "./types";

/** Of Termgate's findings on records that the report does not name. */
export const MOST_FINDINGS_COMPARED = 20_000;

/** Errors, and the warnings that may explain a row with no record number. */
export function isCompared({ severity, kind, edit }: Pick<OwnFinding, "severity" | "kind" | "edit">): boolean {
  return edit !== "required-file-missing" && (severity === "error" || kind === "quality" || kind === "format");
}

function decode(rules: Rulebook, sent: SentRecord | undefined, ids: readonly string[]): DecodedValue[] {
  const type = sent && !isDamaged(sent) ? findRecordType(rules, sent.record) : undefined;
  return ids.flatMap((id) => {
    const element = type && findElement(type, id);
    if (!element || !sent!.text) return [];
    const value = element.protection === "sensitive" ? MASK.repeat(4) : valueIn(sent!.text, element);
    const meaning = value.startsWith(MASK) ? undefined : decodeValue(element, value);
    return { element: id, name: element.name, value, meaning: meaning ?? null };
  });
}

const explanationOf = ({ edit, kind, severity, elements, message, fix }: OwnFinding): OwnFinding => ({
  edit,
  kind,
  severity,
  elements,
  message,
  fix,
});

/** The description may quote the value, which for a protected element must not be passed on. */
function withoutProtectedValue(rules: Rulebook, row: StateRow): StateRow {
  const type = findRecordType(rules, row.record);
  const element = type && findElement(type, row.element);
  const { value, info1 } = row.evidence;
  const secrets = [element?.protection || element?.freeText ? value : "", type?.person ? info1 : ""].filter(Boolean);
  const hide = (text: string, secret: string): string => ` ${text} `.replaceAll(` ${secret} `, " **** ").trim();
  return { ...row, description: secrets.reduce(hide, row.description) };
}

function entryOf(rules: Rulebook, fault: Fault): Omit<Entry, "knockOn"> {
  const { sent, rows, own } = fault;
  const [{ record, college, type, description }] = rows;
  const elements = elementsOf(fault);
  return {
    record,
    line: sent?.line ?? null,
    elements,
    file: sent?.file ?? null,
    ordinal: sent?.record === record ? sent.ordinal : null,
    college: sent?.college ?? (college || null),
    label: sent?.label ?? "",
    values: decode(rules, sent, elements),
    state: { type, description, rows: rows.map(({ row }) => row) },
    termgate: own.slice(0, 10).map(explanationOf),
  };
}

function entryOfFinding(finding: PlacedFinding): Entry {
  const { record, line, elements, file, ordinal = null, college, label = "" } = finding;
  const termgate = [explanationOf(finding)];
  return {
    record,
    line,
    elements: [...elements],
    file,
    ordinal,
    college,
    label,
    values: [],
    state: null,
    termgate,
    knockOn: [],
  };
}

function findMismatch(
  set: SentSet,
  all: readonly StateRow[],
  ours: readonly StateRow[],
  misfits: number,
  fits: number,
): string | null {
  const list = (values: readonly string[]): string => sayList([...new Set(values)].filter(Boolean).slice(0, 5), "and");
  const start = "This report seems to belong to other files:";
  if (all.length === 0) return null;
  if (ours.length === 0)
    return `${start} it is for college ${list(all.map(({ college }) => college))}, and these are from ${list(set.colleges)}.`;
  if (ours.every(({ term }) => term && term !== set.term))
    return `${start} it is for term ${list(ours.map(({ term }) => term))}, and these are for ${set.term}.`;
  if (misfits > fits)
    return `${start} ${formatNumber(misfits)} of its ${formatNumber(misfits + fits)} rows on records do not match the line that they name. Use the very files that were sent to the state.`;
  const isAbsent = ({ record }: StateRow): boolean => !set.records.includes(record);
  if (!ours.every(isAbsent)) return null;
  return `${start} it is about ${list(ours.map(({ record }) => record)) || "unknown"} records, and these files hold none.`;
}

export function reconcile(set: SentSet, all: readonly StateRow[]): Reconciliation {
  const { rules, finder, findings } = set;
  const ours = all
    .filter(({ college }) => !college || set.colleges.includes(college))
    .map((row) => withoutProtectedValue(rules, row));
  const placed: [StateRow, SentRecord | undefined][] = [];
  const unplaced: Reconciliation["unplaced"] = [];
  let misfits = 0;
  for (const row of ours) {
    const type = findRecordType(rules, row.record);
    const isSent = set.records.includes(row.record) || (type && set.records.includes(fileCodeOf(type)));
    let found: SentRecord | string | undefined;
    if (row.term && row.term !== set.term) found = `It is for term ${row.term}.`;
    else if (!isSent) found = row.record ? `These files hold no ${row.record} records.` : "It names no file type.";
    else if (row.line !== null && row.type !== "quality") {
      found = finder.place(row);
      if (typeof found === "string") misfits++;
    }
    const { record, line, element, description } = row;
    if (typeof found !== "string") placed.push([row, found]);
    else unplaced.push({ row: row.row, record, line, elements: element ? [element] : [], description, reason: found });
  }
  const mismatch = findMismatch(set, all, ours, misfits, placed.filter(([, sent]) => sent).length);
  const rest = { unplaced, otherColleges: all.length - ours.length };
  if (mismatch)
    return { mismatch, both: [], stateOnly: [], termgateOnly: [], termgateOnlyOmitted: 0, ...rest, gaps: [] };

  const faults = gatherFaults(placed);
  const matched = new Set<string>();
  const keyOf = (
    { file, line, college }: Pick<PlacedFinding, "file" | "line" | "college">,
    { edit }: OwnFinding,
  ): string => [file, line, college, edit].join("|");
  const copies = findings.filter(({ edit }) => edit === "duplicate-key");
  for (const fault of faults) {
    const { sent } = fault;
    fault.own = sent ? explainOnRecord(fault, sent.findings) : explainOnFile(rules, fault, findings);
    for (const finding of fault.own) matched.add(keyOf(sent ?? (finding as PlacedFinding), finding));
    // Of two records with one key, Termgate names the later, and the state may name the earlier.
    if (!sent || fault.own.length > 0 || !isDuplicate(fault)) continue;
    const namesLine = new RegExp(`\\bline ${formatNumber(sent.line)}\\b(?!,\\d)|\\bline ${sent.line}\\b`, "i");
    const later = copies.filter(
      ({ record, file, message }) => record === sent.record && file === sent.file && namesLine.test(message),
    );
    fault.own = later;
    for (const finding of later) matched.add(keyOf(finding, finding));
  }
  findCauses(rules, faults);

  const roots = faults.filter(({ cause }) => !cause);
  const entries = new Map(roots.map((fault): [Fault, Entry] => [fault, { ...entryOf(rules, fault), knockOn: [] }]));
  const rootOf = (fault: Fault): Fault => (fault.cause ? rootOf(fault.cause) : fault);
  for (const fault of faults) if (fault.cause) entries.get(rootOf(fault))!.knockOn.push(entryOf(rules, fault));
  return {
    mismatch,
    both: [...entries.values()].filter(({ termgate }) => termgate.length > 0),
    stateOnly: [...entries.values()].filter(({ termgate }) => termgate.length === 0),
    termgateOnly: findings
      .filter((one) => one.severity === "error" && !matched.has(keyOf(one, one)))
      .map(entryOfFinding),
    termgateOnlyOmitted: set.findingsOmitted,
    ...rest,
    gaps: findGaps(set, roots),
  };
}
