import type { ElementDefinition } from "@/lib/engine/rules/define";
import { padDigits } from "../cells";
import { academicYear, asNumber, coded, integer, studentId, text, yrq } from "../columns";

/** Columns that many WABERS+ tables share. A table makes the ones in its key required. */

export const sid = studentId("SID", "student id", {
  description:
    "The legacy student id or, for a student who never had one, the EMPLID padded with zeros to 11 characters.",
  example: "00900000001",
});

export const emplid = studentId("EMPLID", "ctcLink id", {
  description: "The person's id in PeopleSoft, the same at every college.",
});

export const orgCode = text("ORGCODE", "provider", 3, 2, {
  description: "The provider: three digits for a college, or letters for a community organization.",
  normalize: padDigits(3),
  form: {
    accepts: (value) => /^(\d{3}|[A-Z]{1,3})$/.test(value),
    expected: "a college's three digits, or a community organization's letters",
  },
  example: "080",
});

export const year = academicYear("YEAR", "academic year", {
  description: "The academic year of the enrollment, from summer to spring.",
});

export const period = coded("Period", "period of participation", 1, 2, {
  ...asNumber("Long Integer"),
  description: "1 from first enrolling in the year; 2 for a student who comes back after a quarter away.",
  codes: { 1: "First period", 2: "Second period" },
});

export const snapshot = yrq("SNAPSHOT_YRQ", "snapshot quarter", {
  description: "The year and quarter of the snapshot.",
});

export function lookupCode(id: string, name: string, table: string): ElementDefinition {
  return integer(id, name, 2, { description: `The ${name}, as a code from ${table}.`, coverage: needsTable(table) });
}

export function needsTable(table: string): string {
  return `The code is checked only when ${table} is loaded or comes with the upload.`;
}

export const programLevel = lookupCode("PROGRAMLEVELCODE", "program level", "tlkpProgramLevel");

export function zipCode(description: string): ElementDefinition {
  return text("ZIPCODE", "ZIP code", 9, 2, {
    description,
    picture: "Text(5)",
    normalize: (cell) => cell.replace(/^(\d{5})[- ](\d{4})$/, "$1$2"),
    form: { accepts: (value) => /^\d{5}(\d{4})?$/.test(value), expected: "five or nine digits" },
    example: "98007",
  });
}
