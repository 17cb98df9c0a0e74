/** Gathers the state's rows into faults, and sets Termgate's findings beside each. */
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { isFieldError, valueIn } from "./place-rows";
import type { StateRow } from "./read-state-report";
import type { OwnFinding, PlacedFinding, SentRecord } from "./types";

/** One fault in the state's report. A rule on two elements gives it two rows. */
export interface Fault {
  rows: StateRow[];
  sent?: SentRecord;
  own: OwnFinding[];
  cause?: Fault;
}

const KNOCK_ON = /CORRESPONDING\b.*\bRECORD/i;
const NOT_FOUND =
  /\bNOT (FOUND|IN)\b.*\b(FILE|TABLE)\b|\bNO \w+ RECORD\b|NEVER BEEN REPORTED|DOES NOT HAVE AN ASSIGNMENT/i;
const DUPLICATE = /\bDUPLICATE\b/i;

export const elementsOf = ({ rows }: Fault): string[] => [
  ...new Set(rows.map(({ element }) => element).filter(Boolean)),
];
export const isKnockOn = ({ rows }: Fault): boolean => KNOCK_ON.test(rows[0].description);
export const isDuplicate = ({ rows }: Fault): boolean => DUPLICATE.test(rows[0].description);
const addressOf = ({ record, ordinal }: SentRecord): string => `${record}:${ordinal}`;

export function gatherFaults(placed: readonly [StateRow, SentRecord | undefined][]): Fault[] {
  const faults = new Map<string, Fault>();
  for (const [row, sent] of placed) {
    const where = sent ? addressOf(sent) : `${row.college} ${row.record}`;
    const isAlone = isFieldError(row) || KNOCK_ON.test(row.description);
    const key = [where, row.description.toUpperCase(), isAlone ? row.element : ""].join("|");
    if (!faults.has(key)) faults.set(key, { rows: [], sent, own: [] });
    faults.get(key)!.rows.push(row);
  }
  return [...faults.values()];
}

function firstMatch(findings: readonly OwnFinding[], ...tests: ((finding: OwnFinding) => boolean)[]): OwnFinding[] {
  return tests.map((test) => findings.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The state gives no edit ids, so its rows are matched by their elements and their kind. */
export function explainOnRecord(fault: Fault, findings: readonly OwnFinding[]): OwnFinding[] {
  const [row] = fault.rows;
  const elements = elementsOf(fault);
  const names = (finding: OwnFinding): boolean => elements.some((id) => finding.elements.includes(id));
  const isCopy = ({ edit }: OwnFinding): boolean => edit === "duplicate-key";
  const isLink = ({ edit, kind }: OwnFinding): boolean => kind === "referential" && edit.endsWith("-missing");
  const isOfLine = (finding: OwnFinding): boolean => finding.kind === "format";
  // A damaged line, or a faulty value, stops Termgate's other edits and so stands for them.
  const isDamage = (finding: OwnFinding): boolean =>
    (isOfLine(finding) || finding.edit.startsWith("wrong-")) && finding.severity === "error";
  const isFaulty = (finding: OwnFinding): boolean =>
    names(finding) && finding.kind === "field" && finding.severity === "error";
  const isRule = (finding: OwnFinding): boolean =>
    names(finding) && !isCopy(finding) && !/-(value|unusual)$/.test(finding.edit);

  if (isKnockOn(fault)) return [];
  if (isDuplicate(fault)) return firstMatch(findings, isCopy, isDamage);
  if (elements.length === 0) return firstMatch(findings, isOfLine);
  if (isFieldError(row)) {
    const isOwnCheck = (finding: OwnFinding): boolean =>
      names(finding) && (finding.kind === "field" || finding.elements.length === 1);
    return firstMatch(findings, (finding) => isOwnCheck(finding) && !isCopy(finding) && !isLink(finding), isDamage);
  }
  if (NOT_FOUND.test(row.description) && findings.some(isLink))
    return firstMatch(findings, (finding) => isLink(finding) && names(finding), isLink);
  const namesAll = (finding: OwnFinding): boolean =>
    isRule(finding) && elements.every((id) => finding.elements.includes(id));
  return firstMatch(findings, namesAll, (finding) => isRule(finding) && !isLink(finding), isFaulty, isDamage);
}

/** For a row with no record number. A quality row may name a derived element, such as SXD1, so its limit is tried too. */
export function explainOnFile(rules: Rulebook, fault: Fault, findings: readonly PlacedFinding[]): PlacedFinding[] {
  const [{ record, college, type, description }] = fault.rows;
  const elements = elementsOf(fault);
  const near = findings.filter((finding) => finding.record === record && (!college || finding.college === college));
  if (type !== "quality" && !description.includes("%")) return explainOnRecord(fault, near) as PlacedFinding[];
  const recordType = findRecordType(rules, record);
  const percent = Number(/([\d.]+) ?%/.exec(description)?.[1]);
  const quality = near.filter(({ kind }) => kind === "quality");
  const hasLimit = ({ edit }: OwnFinding): boolean =>
    Boolean(recordType?.edits.some((one) => one.id === edit && one.kind === "quality" && one.limit === percent));
  const names = (finding: OwnFinding): boolean => elements.some((id) => finding.elements.includes(id));
  const isDerived = !elements.some((id) => recordType && findElement(recordType, id));
  const tests = [(finding: OwnFinding) => (isDerived || names(finding)) && hasLimit(finding), names];
  return firstMatch(quality, ...tests) as PlacedFinding[];
}

/** The state rejects a record whose student, course or section it rejected. Each such fault is given its cause. */
export function findCauses(rules: Rulebook, faults: readonly Fault[]): void {
  const valueOf = (sent: SentRecord, id: string): string | undefined => {
    const type = findRecordType(rules, sent.record);
    const element = type && findElement(type, id);
    return element && (type.person?.includes(id) ? sent.person : valueIn(sent.text, element));
  };
  const keyOf = (code: string, sent: SentRecord): string | undefined => {
    const values = findRecordType(rules, code)?.key.map((id) => valueOf(sent, id)) ?? [];
    return values.length > 0 && values.every(Boolean) ? [code, sent.college, ...values].join("|") : undefined;
  };
  const index = new Map<string | undefined, Fault[]>();
  const placed = faults.filter((fault) => fault.sent);
  for (const fault of placed) {
    const sent = fault.sent!;
    for (const key of [addressOf(sent), keyOf(sent.record, sent), sent.person && `person ${sent.person}`].filter(
      Boolean,
    )) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push(fault);
    }
  }
  const codes = [...new Set(placed.map(({ sent }) => sent!.record))];

  for (const fault of placed) {
    const sent = fault.sent!;
    const isSaid = isKnockOn(fault);
    if (!isSaid && !(NOT_FOUND.test(fault.rows[0].description) && fault.own.length === 0)) continue;
    const names = ({ sent: other }: Fault): boolean =>
      elementsOf(fault).some((id) => findRecordType(rules, other!.record)?.key.includes(id));
    const at = (keys: (string | undefined)[]): Fault[] => keys.flatMap((key) => index.get(key)?.slice(0, 20) ?? []);
    const parents = at([...sent.links.split(" "), ...codes.map((code) => keyOf(code, sent))]).filter(
      (other) => other.sent!.record !== sent.record,
    );
    const others = isSaid ? at([addressOf(sent), `person ${sent.person}`]).filter((other) => !isKnockOn(other)) : [];
    const leadsBack = (other: Fault | undefined): boolean =>
      other !== undefined && (other === fault || leadsBack(other.cause));
    fault.cause = [...parents.filter(names), ...(isSaid ? parents : []), ...others].find((other) => !leadsBack(other));
  }
}
