import type { Element } from "@/lib/engine/rules/model";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { findNonAscii } from "../fixed/padding";
import { problem } from "../problem";
import type { IntakeProblem } from "../types";
import { UNREAD } from "./sheet";

/** ="080" and '080 are how people keep zeros from Excel; '=x is how a download keeps text from being a formula. */
const KEPT_AS_TEXT = /^="([^"]*)"$|^'([=+\-@\d].*)$/s;
const SCIENTIFIC = /^\d([.,]\d+)?E\+\d+$/i;
/** An amount under a million, which no spreadsheet program has had to round to fit its column. */
const SMALL_SCIENTIFIC = /^\d(\.\d+)?E\+0*[0-5]$/i;
/** Data frames write a column of codes that has a gap as 861.0. */
const WHOLE_WITH_POINT = /^\d+\.0$/;
const WHOLE_WITH_DECIMALS = /^(\d+)\.0+$/;
/** What R, pandas, SAS, MySQL and people write for a missing value. */
const NO_ID = /^(n\/?a|<na>|nan|none|\\n)$/i;
const PLACEHOLDER = /^[.?-]+$/;
const THOUSANDS = /^\d{1,3}([,.' \u00a0\u202f])\d{3}(\1\d{3})*([.,]0+)?$/;
const FORMULA_ERROR =
  /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|FIELD!|BLOCKED!|CONNECT!|BUSY!|UNKNOWN!|GETTING_DATA|#{3,})$/;

/** Gives "" for a blank or NULL. Lower-case and capitalized forms count too, except in free text: Null is a surname. */
export function cleanCell(cell: string, element: Element): string {
  let value = cell.trim();
  if (value === "") return value;
  if (value[0] === "=" || value[0] === "'") value = value.replace(KEPT_AS_TEXT, "$1$2").trim();
  if (value.length === 4 && value.toUpperCase() === "NULL") return isName(element) && value === "Null" ? value : "";
  if (value.includes("+")) value = withAllDigits(value);
  if (isId(element)) {
    // A placeholder is left for the field check to name, unless that would take it for an id.
    if (NO_ID.test(value) || (PLACEHOLDER.test(value) && passes(element, value))) return "";
    return THOUSANDS.test(value) ? value : value.replace(WHOLE_WITH_DECIMALS, "$1");
  }
  if (element.type.kind === "number") {
    if (SMALL_SCIENTIFIC.test(value)) return String(Number(value));
  } else if (!element.freeText && WHOLE_WITH_POINT.test(value)) {
    return value.slice(0, -2);
  } else if (value.endsWith("00") && !element.freeText && WHOLE_WITH_DECIMALS.test(value) && !passes(element, value)) {
    const whole = value.replace(WHOLE_WITH_DECIMALS, "$1");
    if (passes(element, whole)) return whole;
  }
  return findNonAscii(value) < 0 ? value : value.normalize("NFC");
}

/** 8.61E+02 has lost nothing, as 9.01E+08 has. */
function withAllDigits(value: string): string {
  const [, first, rest, exponent] = /^([1-9])\.(\d+)E\+(\d+)$/i.exec(value) ?? [];
  const isWhole = rest?.length >= Number(exponent) && /^0*$/.test(rest.slice(Number(exponent)));
  return isWhole && Number(exponent) < 15 ? first + rest.slice(0, Number(exponent)) : value;
}

function isId(element: Element): boolean {
  return element.protection === "identifier";
}

function passes(element: Element, cell: string): boolean {
  const value = element.normalize?.(cell) ?? cell;
  return value.length <= (element.width || Infinity) && passesFieldCheck(element, value);
}

/** A format changes no id or code. But the TOP code 1501.00 is written as shown, and a date in any text may be one. */
export function ignoresFormat(element: Element, whole: string, shown: string): boolean {
  if (isId(element)) return true;
  if (element.type.kind === "number" || element.type.kind === "date" || element.freeText) return false;
  const isStrict = element.form !== undefined || element.codes !== undefined;
  if (isStrict && passes(element, shown)) return !element.form;
  return WHOLE_WITH_DECIMALS.test(shown) || (isStrict && passes(element, whole));
}

function isName(element: Element): boolean {
  return /\bname\b/.test(element.name);
}

/** What a spreadsheet program did to a value, where that cannot be undone. */
export function findCellDamage(value: string, element: Element): IntakeProblem | undefined {
  if (value.length < 4 || element.unused) return undefined;
  const subject = `${element.id} (${element.name})`;
  if (value === UNREAD.formula) {
    return problem("cell-formula-unsaved", `${subject} is a formula, and the workbook holds no result for it.`, [
      element.id,
    ]);
  }
  if (value === UNREAD.merged) {
    return problem("cell-merged", `${subject} is merged with the cell above it, so it has no value of its own.`, [
      element.id,
    ]);
  }
  if (isId(element) && THOUSANDS.test(value)) {
    return problem("cell-id-with-separators", `${subject} is written as an amount, with thousands separators.`, [
      element.id,
    ]);
  }
  if (value[0] === "#" && FORMULA_ERROR.test(value)) {
    return problem("cell-formula-error", `${subject} holds the spreadsheet error ${value}.`, [element.id]);
  }
  if (value.includes("+") && SCIENTIFIC.test(value)) {
    return problem(
      "cell-scientific-notation",
      `Excel turned ${subject} into scientific notation, like 9.01E+08, and its last digits are lost.`,
      [element.id],
    );
  }
  return undefined;
}
