import type { Element, RecordType, Severity, TermContext } from "@/lib/engine/rules/model";
import { elementInTerm } from "@/lib/engine/rules/values";
import { hasCasedCodes, hasWidthLimit, unusualEdit, valueEdit, withdrawnCodes } from "../element-edits";

/** Gives the severity of what is wrong with a value, or null when it passes. */
export type FieldCheck = (value: string) => Severity | null;

/** The element's field check for one term, or null when any value passes in it. */
export function compileFieldCheck(type: RecordType, given: Element, context: TermContext): FieldCheck | null {
  const element = elementInTerm(given, context);
  if (!context.holds(element) || !context.holds(element.checked ?? {})) return null;
  if (!valueEdit(type, element) && !unusualEdit(type, element)) return null;

  const { form, usual, unlisted = null } = element;
  const inForce = (element.codes ?? []).filter((code) => context.holds(code));
  const listed = new Map<string, Severity | null>([
    ...inForce.map(({ code, warning }) => [code, warning ? "warning" : null] as const),
    ...withdrawnCodes(element, context.holds).map((code) => [code, "error"] as const),
  ]);
  const onBlank = element.required ? "error" : element.expected ? "warning" : null;
  const longest = hasWidthLimit(type, element) ? element.width : Infinity;
  const isCased = hasCasedCodes(element);
  const onlyCode = listed.size === 1 ? [...listed.keys()][0] : undefined;

  return (value) => {
    if (value === "") return onBlank;
    // Looking a new string up costs far more than comparing it.
    const outcome = listed.size > 1 || value === onlyCode ? listed.get(value) : undefined;
    if (outcome !== undefined) return outcome;
    if (value.length > longest) return "error";
    if (form && !form.accepts(value, context)) return "error";
    if (!form && (unlisted === "error" || (isCased && listed.has(value.toUpperCase())))) return "error";
    if (usual && !usual.accepts(value, context))
      return isCased && usual.accepts(value.toUpperCase(), context) ? "error" : "warning";
    return form ? null : unlisted;
  };
}
