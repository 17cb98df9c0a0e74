import type { Element, RecordType } from "@/lib/engine/rules/model";
import { findCode, passesFieldCheck } from "@/lib/engine/rules/values";
import { countLetters, fitField } from "../fixed/fit-field";
import { problem } from "../problem";
import type { IntakeProblem } from "../types";

const DIGITS = /^\d+$/;
const MIDNIGHT = String.raw`(?:[ T](?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)? AM))?`;
const ISO_DATE = new RegExp(String.raw`^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)${MIDNIGHT}$`);
const US_DATE = new RegExp(String.raw`^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4}|\d\d)${MIDNIGHT}$`);

/** Turns a cell back into the columns of a fixed-width record, undoing only what a spreadsheet certainly did. */
export function restoreField(value: string, element: Element, record: RecordType): string | IntakeProblem {
  if (element.unused) return " ".repeat(element.width);
  const restored = value === "" ? value : restoreValue(value, element, record);
  if (typeof restored !== "string") return restored;
  const letters = restored.length > element.width ? countLetters(restored) : restored.length;
  if (letters > element.width) {
    return cellProblem(
      "cell-does-not-fit",
      element,
      `${sayValue(value, element)}has ${letters} characters, but ${element.picture} has room for ${element.width}`,
    );
  }
  if (/[\r\n]/.test(restored)) return cellProblem("cell-does-not-fit", element, "has a line break in it");
  return fitField(restored, element.width);
}

function restoreValue(value: string, element: Element, record: RecordType): string | IntakeProblem {
  const { type, width } = element;
  if (type.kind === "date") return restoreDate(value, element);
  if (type.kind === "number") return restoreNumber(value, element, type.decimals);
  return DIGITS.test(value) && value.length < width && mustHaveLostZeros(value, element, record)
    ? value.padStart(width, "0")
    : value;
}

function mustHaveLostZeros(value: string, element: Element, record: RecordType): boolean {
  if (element.id === record.collegeElement || record.term?.elements.includes(element.id)) return true;
  const padded = value.padStart(element.width, "0");
  if (findCode(element, value)) return false;
  if (findCode(element, padded)) return true;
  if (passesFieldCheck(element, value)) return element.positions !== undefined;
  // Five digits where nine are allowed may as well lack their end, as a ZIP code does.
  if (
    element.width > 5 &&
    value.length <= 5 &&
    passesFieldCheck(element, value.padStart(5, "0").padEnd(element.width, "X"))
  )
    return false;
  return passesFieldCheck(element, padded);
}

function restoreDate(value: string, element: Element): string | IntakeProblem {
  if (element.width === 6 && /^\d{3,5}$/.test(value) && passesFieldCheck(element, value.padStart(6, "0"))) {
    // A date of 2000 to 2009 that has lost its zeros. From 40000 to 49999 it could be Excel's number for a recent day.
    if (!/^4\d{4}$/.test(value)) return value.padStart(6, "0");
    return cellProblem(
      "cell-ambiguous",
      element,
      "is ambiguous: it may be a date in 2004, or Excel's number for a day",
    );
  }
  const date = (ISO_DATE.exec(value) ?? US_DATE.exec(value))?.groups;
  if (!date) return value;
  if (date.year.length + 4 < element.width) {
    return cellProblem("cell-ambiguous", element, "has a two-digit year, so its century is ambiguous");
  }
  return (date.year + date.month.padStart(2, "0") + date.day.padStart(2, "0")).slice(-element.width);
}

function restoreNumber(value: string, element: Element, decimals: number): string | IntakeProblem {
  const [, whole, fraction] = /^(\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined) return value;
  const written = (digits: string): string => (whole + digits.padEnd(decimals, "0")).padStart(element.width, "0");
  if (fraction !== undefined) {
    const digits = fraction.replace(/0+$/, "");
    if (digits.length <= decimals) return written(digits);
    return cellProblem(
      "cell-does-not-fit",
      element,
      `${sayValue(value, element)}has more decimal places than ${element.picture} has room for`,
    );
  }

  const withoutZeros = value.padStart(element.width, "0");
  const asWhole = written("");
  if (asWhole === withoutZeros || asWhole.length > element.width || !passesFieldCheck(element, asWhole))
    return withoutZeros;
  const implied = (Number(value) / 10 ** decimals).toFixed(decimals);
  return cellProblem(
    "cell-ambiguous",
    element,
    element.protection === "sensitive"
      ? "is ambiguous: it may be a whole amount, or have lost its leading zeros"
      : `is ${value}, which is ambiguous: it may mean ${Number(value).toFixed(decimals)}, or ${implied} with its leading zeros lost`,
  );
}

/** Opens a fault with the value, unless it is protected, or has digits enough for an identifier. */
function sayValue(value: string, { protection }: Element): string {
  const isSafe = !protection && value.length <= 40 && value.replace(/\D/g, "").length < 9 && !/\p{C}/u.test(value);
  return isSafe ? `is "${value}", which ` : "";
}

function cellProblem(edit: "cell-does-not-fit" | "cell-ambiguous", element: Element, fault: string): IntakeProblem {
  return problem(edit, `${element.id} (${element.name}) ${fault}.`, [element.id]);
}
