import { edit } from "@/lib/engine/rules/define";
import type { RecordEdit } from "@/lib/engine/rules/model";

const POSSIBLE_SSN = /^(?!000|666|9)\d{3}(?!00)\d{2}(?!0000)\d{4}$/;

/** For each record that carries SB01 beside SB00. */
export function impossibleSsn(id: string): RecordEdit {
  return edit({
    id,
    kind: "integrity",
    severity: "error",
    elements: ["SB00", "SB01"],
    rule: "An id marked as a Social Security number must be a possible one.",
    fails: (row) => row.SB01 === "S" && !POSSIBLE_SSN.test(row.SB00),
    message: (row) =>
      `The id ${row.SB00} is marked as a Social Security number (SB01 is S) but cannot be one. A real one has nine ` +
      "digits, does not start with 000, 666 or 9, and has no group of all zeros.",
    fix: "Correct the number, or set SB01 to C if the college assigned the id.",
  });
}
