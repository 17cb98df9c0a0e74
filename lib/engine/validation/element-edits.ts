/** The edits that follow from an element's or a derivation's definition. */
import type { Derivation, Element, RecordType, TermContext } from "@/lib/engine/rules/model";
import { ANY_TERM } from "@/lib/engine/rules/values";
import type { EditFacts } from "./general-edits";
import { sayElement, sayList } from "./wording";

const MOST_CODES_LISTED = 16;

/** A fixed-width element means the same in every record that has it, so it has one edit. */
export function editIdOf(type: RecordType, element: string, suffix: string): string {
  return type.format === "fixed" ? `${element}-${suffix}` : `${type.code}-${element}-${suffix}`;
}

export function hasWidthLimit(type: RecordType, element: Element): boolean {
  return type.format === "table" && element.type.kind === "text" && element.width > 0;
}

/** Codes are upper case, so the lower case of one fails even where other values pass. */
export function hasCasedCodes(element: Element): boolean {
  const { freeText, normalize, codes = [], usual, width } = element;
  if (freeText || normalize) return false;
  const isUsual = (letter: string): boolean => usual?.accepts(letter.repeat(width), ANY_TERM) ?? false;
  return codes.some(({ code }) => code !== code.toLowerCase()) || (isUsual("X") && !isUsual("x"));
}

/** Codes that were once valid and no longer are. They fail even where values that were never listed pass. */
export function withdrawnCodes({ codes = [] }: Element, holds: TermContext["holds"]): string[] {
  const isValid = (code: string): boolean => codes.some((other) => other.code === code && holds(other));
  return codes.filter(({ code, until }) => until && !holds({ until }) && !isValid(code)).map(({ code }) => code);
}

function sayCodes(element: Element, holds: TermContext["holds"]): string[] {
  const codes = (element.codes ?? []).filter((code) => holds(code) && !code.warning).map(({ code }) => code);
  return codes.length > MOST_CODES_LISTED ? ["one of the codes that the dictionary lists"] : codes;
}

/** Completes "It must be ...". */
export function sayExpected(type: RecordType, element: Element, holds: TermContext["holds"] = () => true): string {
  const codes = sayList(sayCodes(element, holds), "or");
  if (element.form) return codes ? `${element.form.expected}; or ${codes}` : element.form.expected;
  if (element.unlisted === "error") return codes;
  const demands = [
    element.required ? "filled in" : "",
    hasWidthLimit(type, element) ? `at most ${element.width} characters long` : "",
    hasCasedCodes(element) ? "in upper case" : "",
    element.codes?.some(({ until }) => until) ? "other than a withdrawn code" : "",
  ];
  return sayList(demands.filter(Boolean), "and");
}

const STOCK_FIX = "in your own system, or in how it is exported, and export again.";

/** That of a field check whose element has no fix of its own. */
export function isStockFix(fix: string): boolean {
  return fix.endsWith(STOCK_FIX);
}

/** The field check, or `undefined` for an element that takes any value. */
export function valueEdit(type: RecordType, element: Element): EditFacts | undefined {
  const expected = element.unused ? "" : sayExpected(type, element);
  if (!expected) return undefined;
  return {
    id: editIdOf(type, element.id, "value"),
    kind: "field",
    severity: "error",
    rule: `The ${sayElement(element)} must be ${expected}.`,
    fix: element.fix ?? `Correct the ${element.name} ${STOCK_FIX}`,
  };
}

/** The warning for a value that passes but is doubtful, or `undefined` for an element with no such value. */
export function unusualEdit(type: RecordType, element: Element): EditFacts | undefined {
  const doubtful = (element.codes ?? []).filter(({ warning }) => warning).map(({ code }) => code);
  const demands = [
    element.expected ? "should be filled in" : "",
    element.unlisted === "warning" && !element.form
      ? `should be ${sayList(
          sayCodes(element, () => true),
          "or",
        )}`
      : "",
    element.usual ? `should be ${element.usual.expected}` : "",
    doubtful.length > 0 ? `should not be ${sayList(doubtful, "or")}` : "",
  ].filter(Boolean);
  if (element.unused || demands.length === 0) return undefined;
  return {
    id: editIdOf(type, element.id, "unusual"),
    kind: "field",
    severity: "warning",
    rule: `The ${sayElement(element)} ${sayList(demands, "and")}.`,
    fix: `Check the ${element.name} against the state's current dictionary, and correct it if it is wrong.`,
  };
}

export function retiredEdit(type: RecordType, element: Element): EditFacts | undefined {
  if (type.format !== "table" || !element.until || element.unused) return undefined;
  return {
    id: editIdOf(type, element.id, "retired"),
    kind: "field",
    severity: "warning",
    rule: `The column ${element.id} is retired from ${element.until}, so it should be blank.`,
    fix: "Leave the column blank, or remove it from the file.",
  };
}

/** `undefined` for a derivation that never gives a finding. */
export function derivationEdit(type: RecordType, derivation: Derivation): EditFacts | undefined {
  if (derivation.severity === "none" || derivation.converts) return undefined;
  return {
    id: `${type.code}-${derivation.element}-derived`,
    kind: derivation.uses?.length ? "referential" : "integrity",
    severity: derivation.severity ?? "error",
    rule: derivation.rule,
    fix: `Leave ${derivation.element} blank for Termgate to fill in, or correct it or the columns that it comes from.`,
  };
}
