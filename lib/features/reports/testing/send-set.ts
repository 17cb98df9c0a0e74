import type { Actor } from "@/lib/access";
import { idOf, line, type Values } from "@/lib/states/california/testing/build-set";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";

export const times = <Item>(count: number, item: Item): Item[] => Array(count).fill(item);

/** SB29 with a Y at each position, counted from 1. */
export const ethnicities = (...positions: number[]) =>
  Array.from({ length: 21 }, (_, index) => (positions.includes(index + 1) ? "Y" : "N")).join("");

const NONCREDIT = { CB00: "CCC000000002", CB01: "ESL010" };

function enrollmentWith(grade: string, year: string): Values {
  const dates = { SX01: `${year}0824` };
  if (grade === "noncredit") return { ...dates, ...NONCREDIT, SX04: "P", SX03: "8888" };
  if (/W$|DR/.test(grade)) return { ...dates, SX04: grade, SX03: "8888", SX02: `${year}1015`, SX06: "0" };
  return { ...dates, SX04: grade, SX03: grade === "F" ? "0000" : grade.startsWith("I") ? "9999" : "0300" };
}

/** One college's term: each student is an SB record's differences, with the `grade` of their one enrollment. */
export function termLines(college: string, term: string, students: Values[]): string[] {
  const heading = { GI01: college, GI03: term };
  const year = term.slice(0, 2);
  const noUnits = { CB04: "N", CB05: "C", CB06: "0000", CB07: "0000", XB05: "0000", XB06: "0000" };
  return [
    ...["CB", "XB"].flatMap((code) =>
      [{}, { ...NONCREDIT, ...noUnits }].map((values) => line(code, { ...heading, XB02: `${year}0824`, ...values })),
    ),
    ...students.flatMap(({ grade = "A", ...student }, index) => {
      const who = { ...heading, SB00: idOf(index) };
      // The quality edits refuse a college whose students are all in good standing.
      const standing = { SB22: index % 2 ? "1" : "3" };
      return [line("SB", { ...who, ...standing, ...student }), line("SX", { ...who, ...enrollmentWith(grade, year) })];
    }),
  ];
}

export async function sendLines(actor: Actor, windowId: string, lines: string[], name = "files.dat") {
  const bytes = new TextEncoder().encode(lines.join("\n"));
  const submission = await submitFiles(actor, { windowId, files: [{ name, bytes }] });
  await runValidation(submission.resultId);
  return submission;
}
