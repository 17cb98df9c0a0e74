import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import { MASK } from "@/lib/shared/ssn";
import { elementsOf, type Fault, isKnockOn } from "./faults";
import { isFieldError, type SentSet, valueIn } from "./place-rows";
import type { Gap } from "./types";

/** A longer value is no code, and could be part of an identifier. */
const LONGEST_CODE = 6;

/** The value that the state refused, where nothing else can have been its reason and the value is safe to pass on. */
function refusedValue({ rules, finder }: SentSet, { sent, rows: [row] }: Fault): string | null {
  const type = sent && findRecordType(rules, sent.record);
  const element = type && findElement(type, row.element);
  if (!element || !isFieldError(row) || element.protection || element.freeText || element.unused) return null;
  const value = valueIn(sent!.text, element);
  // One amount or date that was refused does not say where the limit lies.
  const isCode = element.type.kind === "text" && element.width <= LONGEST_CODE && !type.key.includes(element.id);
  if (value.includes(MASK) || /[^ -~]/.test(value) || !(value === "" || isCode)) return null;
  return finder.passedElsewhere(sent!, element) ? null : value;
}

export function keyOfGap({ record, elements, description, refused }: Gap): string {
  return JSON.stringify([record, elements.toSorted(), description.toUpperCase(), refused]);
}

/** What the state rejected while Termgate said nothing, or only warned, the commonest first. */
export function findGaps(set: SentSet, faults: readonly Fault[]): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const fault of faults) {
    if (isKnockOn(fault) || fault.own.some(({ severity }) => severity === "error")) continue;
    const [{ record, description }] = fault.rows;
    const gap = {
      record,
      elements: elementsOf(fault),
      description,
      refused: refusedValue(set, fault),
      term: set.term,
      count: 0,
    };
    if (!gaps.has(keyOfGap(gap))) gaps.set(keyOfGap(gap), gap);
    gaps.get(keyOfGap(gap))!.count++;
  }
  return [...gaps.values()].sort((a, b) => b.count - a.count);
}

export function sayGap({ record, elements, description, refused }: Gap): string {
  const subject = [record, ...elements].join(" ");
  if (refused === null) return `${subject}: ${description}`;
  return `${subject}: the state refused ${refused === "" ? "a blank" : `the value "${refused}"`}`;
}
