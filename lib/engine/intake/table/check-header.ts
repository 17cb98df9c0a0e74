import type { Element, RecordType } from "@/lib/engine/rules/model";
import { problem, Unreadable } from "../problem";
import type { IntakeProblem } from "../types";
import { missingColumns } from "./match-columns";

const MOST_NAMED = 20;

/** Column 0 is A and column 26 is AA, as a spreadsheet shows them. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** A heading with five digits or more may be someone's id, so it is never repeated. */
function isSafeToQuote(text: string): boolean {
  return text.length <= 64 && text.replace(/\D/g, "").length < 5 && !/\p{Cc}/u.test(text);
}

/** Throws if the rows cannot be read by these headings. */
export function requireColumns(type: RecordType, columns: readonly (Element | undefined)[]): void {
  const missing = missingColumns(type, columns);
  if (missing.length > 0) {
    const names = missing.map((group) => group.join(" or ")).join(", and none for ");
    throw new Unreadable("column-missing", `This ${type.code} table has no column for ${names}.`, missing.flat());
  }
  for (const [index, element] of columns.entries()) {
    const first = columns.indexOf(element);
    if (element && !element.unused && first < index) {
      throw new Unreadable(
        "column-repeated",
        `Columns ${columnLetters(first)} and ${columnLetters(index)} are both ${element.id}, so it is ambiguous which to read.`,
        [element.id],
      );
    }
  }
}

export function warnOfUnknownColumns(
  type: RecordType,
  headings: readonly string[],
  columns: readonly (Element | undefined)[],
): IntakeProblem[] {
  const unknown = headings.flatMap((cell, index) => {
    const heading = cell.trim();
    if (heading === "" || columns[index]) return [];
    return [`Column ${columnLetters(index)}${isSafeToQuote(heading) ? `, "${heading}",` : ""}`];
  });
  const messages = unknown
    .slice(0, MOST_NAMED)
    .map((column) => `${column} is not part of ${type.code} and was not read.`);
  if (unknown.length > MOST_NAMED) {
    messages.push(
      `Further columns that are not part of ${type.code}, and were not read: ${unknown.length - MOST_NAMED}.`,
    );
  }
  return messages.map((message) => problem("column-unknown", message));
}
