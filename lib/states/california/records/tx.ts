import { edit, type ElementDefinition } from "@/lib/engine/rules/define";
import type { Context } from "@/lib/engine/rules/model";
import { matching, number, text, unused } from "../elements";
import { californiaRecord } from "../general";

/** The records in a file, by its code. The XB file also carries XF and XE. */
export function countOfFile(code: string, count: (record: string) => number): number {
  return code === "XB" ? count("XB") + count("XF") + count("XE") : count(code);
}

const sent = (code: string, context: Context): number => countOfFile(code, (record) => context.count(record));

function contact(role: string, firstNumber: number): ElementDefinition[] {
  const id = (offset: number): string => `TX${String(firstNumber + offset).padStart(2, "0")}`;
  return [
    text(id(0), `${role}'s last name`, 16, { freeText: true }),
    text(id(1), `${role}'s first name`, 10, { freeText: true }),
    number(id(2), `${role}'s area code`, "9(03)", { decode: undefined, example: "" }),
    number(id(3), `${role}'s phone number`, "9(07)", { decode: undefined, example: "" }),
    text(id(4), `${role}'s extension`, 7),
  ];
}

export const TX = californiaRecord({
  code: "TX",
  name: "Transmittal",
  description: "Optional: one line for each file sent, itself included, with its number of records.",
  office: "admissions",
  coverage: "Each line's count is checked against the records sent.",
  districtWide: true,
  key: ["TX01"],
  label: (row) => `Count of the ${row.TX01} file`,
  elements: [
    text("TX01", "record code of the file", 2, {
      required: true,
      form: matching(/^[A-Z]{2}$/, "a two-letter record code"),
      example: "TX",
    }),
    number("TX02", "record count", "9(08)", { required: true, example: "00000001" }),
    text("TX03", "file name", 8, { example: "U86267TX" }),
    text("TX04", "file extension", 3, { example: "DAT" }),
    ...contact("data processing manager", 5),
    ...contact("technical contact", 10),
    ...contact("data contact", 15),
    unused("FILLER", 42),
  ],
  edits: [
    edit({
      id: "TX02-matches-count",
      kind: "referential",
      severity: "error",
      elements: ["TX02", "TX01"],
      rule: "Each count must equal the records sent. XB's covers XF and XE, and TX counts itself.",
      fails: (row, context) => Number(row.TX02) !== sent(row.TX01, context),
      message: (row, context) =>
        `The TX file counts ${Number(row.TX02).toLocaleString("en-US")} records for ${row.TX01}, but ` +
        `the set holds ${sent(row.TX01, context).toLocaleString("en-US")}.`,
      fix: "Check that the file is whole. If it is, let Termgate write the TX file for this set.",
    }),
  ],
});
