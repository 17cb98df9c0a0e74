import type { Element, RecordType, Severity, TermContext } from "@/lib/engine/rules/model";
import { elementInTerm } from "@/lib/engine/rules/values";
import { hasCasedCodes, hasWidthLimit, unusualEdit, valueEdit } from "../element-edits";

/** Gives the severity of what is wrong with a value, or null when it passes. */
export type FieldCheck = (value: string) => Severity | null;

/** The element's field check for one term, or null when any value passes in it. */
export function compileFieldCheck(type: RecordType, given: Element, context: TermContext): FieldCheck | null {
  const element = elementInTerm(given, context);
  if (!context.holds(element) || !context.holds(element.checked ?? {})) return null;
  if (!valueEdit(type, element) && !unusualEdit(type, element)) return null;

  const { form, unlisted = null } = element;
  const inForce = (element.codes ?? []).filter((code) => context.holds(code));
  const listed = new Map(inForce.map(({ code, warning }) => [code, warning ? ("warning" as const) : null]));
  const onBlank = element.required ? "error" : element.expected ? "warning" : null;
  const longest = hasWidthLimit(type, element) ? element.width : Infinity;
  const isCased = hasCasedCodes(element);
  const onlyCode = listed.size === 1 ? inForce[0].code : undefined;

  return (value) => {
    if (value === "") return onBlank;
    // Looking a new string up costs far more than comparing it.
    const outcome = listed.size > 1 || value === onlyCode ? listed.get(value) : undefined;
    if (outcome !== undefined) return outcome;
    if (value.length > longest) return "error";
    if (form) return form.accepts(value, context) ? null : "error";
    return isCased && listed.has(value.toUpperCase()) ? "error" : unlisted;
  };
}
