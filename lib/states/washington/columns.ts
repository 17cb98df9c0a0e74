import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { Code, Form, Protection } from "@/lib/engine/rules/model";
import { calendar, describeYear, isYear, isYrq } from "./calendar";
import { isDay, normalizeBit, normalizeCode, normalizeDate, normalizeNumber, padDigits } from "./cells";

/** The kinds of column that both Washington dictionaries use. */

/** The State Board's data classification. */
export type Category = 2 | 3 | 4;
export type Details = Partial<ElementDefinition> & { description: string };

/** A label, or a label with the quarters in which the code holds. */
type CodeTable = Readonly<Record<string, string | Omit<Code, "code">>>;

const PROTECTIONS: Record<Category, Protection | undefined> = { 2: undefined, 3: "confidential", 4: "sensitive" };
const LARGEST = { "Long Integer": 2_147_483_647, Byte: 255 };

export function text(id: string, name: string, width: number, category: Category, details: Details): ElementDefinition {
  return {
    id,
    name,
    width,
    type: { kind: "text" },
    picture: `Text(${width})`,
    classification: `Category ${category}`,
    protection: PROTECTIONS[category],
    example: "Sample".slice(0, width),
    ...details,
  };
}

/** A code whose list is kept outside the dictionary. */
export function code(id: string, name: string, width: number, category: Category, details: Details): ElementDefinition {
  const coverage = "Only the length is checked: the list of codes is not in the dictionary.";
  return text(id, name, width, category, { normalize: normalizeCode, coverage, ...details });
}

export function coded(
  id: string,
  name: string,
  width: number,
  category: Category,
  details: Omit<Details, "codes"> & { codes: CodeTable },
): ElementDefinition {
  const codes = Object.entries(details.codes)
    .map(([value, entry]): Code =>
      typeof entry === "string" ? { code: value, label: entry } : { code: value, ...entry },
    )
    .sort((a, b) => (a.code < b.code ? -1 : 1));
  const shortest = Math.min(...codes.map((entry) => entry.code.length));
  return text(id, name, width, category, {
    normalize: padDigits(shortest),
    unlisted: "error",
    example: codes.find((entry) => !entry.from && !entry.until && !entry.warning)?.code ?? "",
    ...details,
    codes,
  });
}

export function yesNo(id: string, name: string, category: Category, details: Details): ElementDefinition {
  return coded(id, name, 1, category, { ...details, codes: { Y: "Yes", N: "No" } });
}

export function digits(
  id: string,
  name: string,
  width: number,
  category: Category,
  details: Details,
): ElementDefinition {
  const pattern = new RegExp(`^\\d{${width}}$`);
  return text(id, name, width, category, {
    normalize: padDigits(width),
    form: { accepts: (value) => pattern.test(value), expected: `${width} digits` },
    example: "1".repeat(width),
    ...details,
  });
}

/** A row of on/off switches, one digit each. */
export function switches(id: string, name: string, labels: readonly string[], details: Details): ElementDefinition {
  const pattern = new RegExp(`^[01]{${labels.length}}$`);
  return text(id, name, labels.length, 3, {
    normalize: padDigits(labels.length),
    form: { accepts: (value) => pattern.test(value), expected: `${labels.length} digits, each 0 or 1` },
    decode: (value) =>
      pattern.test(value) ? labels.filter((_, index) => value[index] === "1").join("; ") || "None" : undefined,
    positions: labels,
    example: "1".padEnd(labels.length, "0"),
    ...details,
  });
}

/** Whether a switch is on, counting from 1 as the dictionary does. */
export function isOn(indicator: string, position: number): boolean {
  return indicator[position - 1] === "1";
}

export function decimal(
  id: string,
  name: string,
  [precision, scale]: readonly [number, number],
  category: Category,
  details: Details,
): ElementDefinition {
  const pattern = new RegExp(`^\\d{1,${precision - scale}}${scale ? `(\\.\\d{1,${scale}})?` : ""}$`);
  const largest = "9".repeat(precision - scale) + (scale ? `.${"9".repeat(scale)}` : "");
  const places = scale === 1 ? "one decimal place" : `${scale} decimal places`;
  return text(id, name, largest.length, category, {
    type: { kind: "number", decimals: scale },
    picture: `Decimal(${precision},${scale})`,
    normalize: (cell) => normalizeNumber(cell, scale),
    form: {
      accepts: (value) => pattern.test(value),
      expected: scale ? `a number from 0 to ${largest}, with at most ${places}` : `a whole number from 0 to ${largest}`,
    },
    example: "3",
    ...details,
  });
}

export function integer(
  id: string,
  name: string,
  category: Category,
  details: Details,
  size: keyof typeof LARGEST = "Long Integer",
): ElementDefinition {
  const largest = LARGEST[size];
  return text(id, name, String(largest).length, category, {
    type: { kind: "number", decimals: 0 },
    picture: size,
    normalize: (cell) => normalizeNumber(cell, 0),
    form: {
      accepts: (value) => /^\d+$/.test(value) && Number(value) <= largest,
      expected: size === "Byte" ? "a whole number from 0 to 255" : "a whole number, 0 or more",
    },
    example: "1",
    ...details,
  });
}

/** Makes a `coded` column one that the dictionary types as a number. */
export function asNumber(picture: string): Partial<ElementDefinition> {
  return { type: { kind: "number", decimals: 0 }, picture, normalize: (cell) => normalizeNumber(cell, 0) };
}

export function bit(id: string, name: string, category: Category, details: Details): ElementDefinition {
  return text(id, name, 5, category, {
    type: { kind: "bit" },
    picture: "Bit",
    normalize: normalizeBit,
    form: {
      accepts: (value) => value === "True" || value === "False",
      expected: "True or False, Yes or No, or 1, 0 or -1",
    },
    example: "False",
    ...details,
  });
}

export function bitOf(holds: boolean): string {
  return holds ? "True" : "False";
}

export function date(id: string, name: string, category: Category, details: Details): ElementDefinition {
  return text(id, name, 10, category, {
    type: { kind: "date", pattern: "YYYY-MM-DD" },
    picture: "Date/Time",
    normalize: normalizeDate,
    form: { accepts: isDay, expected: "a real date, such as 2001-03-24 or 3/24/2001" },
    example: "2001-03-24",
    ...details,
  });
}

export function academicYear(id: string, name: string, details: Details): ElementDefinition {
  return text(id, name, 3, 2, {
    normalize: normalizeCode,
    form: {
      accepts: isYear,
      expected: "a year code: the decade, then the last digit of each year, as C67 for 2026-27",
    },
    decode: (value) => (isYear(value) ? describeYear(value) : undefined),
    example: "C67",
    ...details,
  });
}

export function yrq(id: string, name: string, details: Details): ElementDefinition {
  return text(id, name, 4, 2, {
    normalize: normalizeCode,
    form: { accepts: isYrq, expected: "a year code and a quarter from 1 to 4, as C672 for fall 2026" },
    decode: (value) => (isYrq(value) ? calendar.describe(value) : undefined),
    example: "C672",
    ...details,
  });
}

/** Leading zeros are never put back: a 9-digit SID and the same digits padded to 11 are different students. */
export function studentId(id: string, name: string, details: Details): ElementDefinition {
  return text(id, name, 11, 3, {
    protection: "identifier",
    normalize: normalizeCode,
    example: "900000001",
    ...details,
  });
}

/** For a code that may be a long run of digits. A value that passed no form would be stored masked, like an SSN. */
export const LETTERS_AND_DIGITS: Form = {
  accepts: (value) => /^[\w -]+$/.test(value),
  expected: "made of letters, digits and hyphens",
};

export const warehouseKey = text("DW_KEY", "warehouse key", 10, 3, {
  description: "The one key that follows a student across all colleges and quarters.",
  normalize: normalizeCode,
  form: LETTERS_AND_DIGITS,
  example: "9000000001",
});
