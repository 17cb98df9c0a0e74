import { expect, test } from "vitest";
import { california } from "@/lib/states/california";
import { ethnicities } from "@/lib/features/reports/testing/send-set";
import { groupOf } from "./breakdown";
import { NURSING_BREAKDOWNS, TERM_BREAKDOWNS } from "./california";

const find = (id) => [...TERM_BREAKDOWNS, ...NURSING_BREAKDOWNS].find((breakdown) => breakdown.id === id);
const classify = (id, value) => groupOf(find(id), { [find(id).element]: value }, "2026-10-15");

test.each([
  ["age", "20061015", "20"],
  ["age", "20061016", "0"],
  ["age", "20060999", "20"],
  ["age", "20061099", "0"],
  ["age", "19761015", "50"],
  ["age", "99999999", "unknown"],
  ["age", "20060231", "unknown"],
  ["age", "20300101", "unknown"],
  ["ethnicity", ethnicities(1, 15, 21), "hispanic"],
  ["ethnicity", ethnicities(2), "hispanic"],
  ["ethnicity", ethnicities(7, 13), "asian"],
  ["ethnicity", ethnicities(14, 15), "several"],
  ["ethnicity", ethnicities(16), "native"],
  ["ethnicity", ethnicities(17, 20), "pacific"],
  ["ethnicity", "X".padEnd(21, "N"), "unknown"],
  ["gender", "B", "B"],
  ["gender", "?", "unknown"],
  ["teas", "061", "0"],
  ["teas", "062", "62"],
  ["teas", "100", "90"],
  ["teas", "AAA", "AAA"],
  ["teas", "XXX", "unknown"],
])("%s %s is in the group %s", (id, value, group) => {
  expect(classify(id, value)).toBe(group);
});

test("every grade has its place in course success", () => {
  const outcomeOf = (grade) => find("grades").groups.find(({ code }) => code === classify("grades", grade)).outcome;
  const graded = (outcome) =>
    Object.keys(california.document.records.SX.elements.SX04.codes)
      .filter((grade) => outcomeOf(grade) === outcome)
      .join(" ");
  expect(graded("success")).toBe("A+ A A- B+ B B- C+ C P CR IA+ IA IA- IB+ IB IB- IC+ IC IPP");
  expect(graded("failure")).toBe("D+ D D- F NP NC ID+ ID ID- IF INP FW W DR");
  expect(graded(undefined)).toBe("IP RD SP UG UD MW EW XX");
});
