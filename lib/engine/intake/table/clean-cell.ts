import type { Element } from "@/lib/engine/rules/model";
import { findNonAscii } from "../fixed/padding";
import { problem } from "../problem";
import type { IntakeProblem } from "../types";

/** ="080" and '080 are how people keep zeros from Excel; '=x is how a download keeps text from being a formula. */
const KEPT_AS_TEXT = /^="([^"]*)"$|^'([=+\-@\d].*)$/s;
const SCIENTIFIC = /^\d([.,]\d+)?E\+\d+$/i;
/** An amount under a million, which no spreadsheet program has had to round to fit its column. */
const SMALL_SCIENTIFIC = /^\d(\.\d+)?E\+0*[0-5]$/i;
/** Data frames write a column of codes that has a gap as 861.0. */
const WHOLE_WITH_POINT = /^\d+\.0$/;
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{3,})$/;

/** Gives "" for a blank or NULL. Lower-case and capitalized forms count too, except in free text: Null is a surname. */
export function cleanCell(cell: string, element: Element): string {
  let value = cell.trim();
  if (value === "") return value;
  if (value[0] === "=" || value[0] === "'") value = value.replace(KEPT_AS_TEXT, "$1$2").trim();
  if (value.length === 4 && value.toUpperCase() === "NULL") return isName(element) && value === "Null" ? value : "";
  if (element.type.kind === "number") {
    if (SMALL_SCIENTIFIC.test(value)) return String(Number(value));
  } else if (!element.freeText && WHOLE_WITH_POINT.test(value)) {
    return value.slice(0, -2);
  }
  return findNonAscii(value) < 0 ? value : value.normalize("NFC");
}

function isName(element: Element): boolean {
  return /\bname\b/.test(element.name);
}

/** What a spreadsheet program did to a value, where that cannot be undone. */
export function findCellDamage(value: string, element: Element): IntakeProblem | undefined {
  if (value.length < 4 || element.unused) return undefined;
  const subject = `${element.id} (${element.name})`;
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
