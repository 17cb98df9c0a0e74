import { describe, expect, test } from "vitest";
import { getRecordType, recordTypesOf } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import type { RecordType } from "@/lib/engine/rules/model";
import { rowOfText, textOfRow } from "@/lib/engine/rules/values";
import { maskLine } from "./mask-line";
import { MASKED, maskMessage, maskRecord } from "./mask-record";

const PAGE = { rules: shippedRules, sensitive: false, confidential: true };
const UNPERMITTED_EXPORT = { rules: shippedRules, sensitive: false, confidential: false };
const REVEALED = { rules: shippedRules, sensitive: true, confidential: true };

const sensitiveOf = (type: RecordType) => type.elements.filter(({ protection }) => protection === "sensitive");
const lineOf = (type: RecordType, values = {}) =>
  textOfRow(type, { ...Object.fromEntries(type.elements.map(({ id, example }) => [id, example])), ...values });

describe("a fixed-width line", () => {
  const student = getRecordType(shippedRules, "SB");

  test("has its sensitive elements masked, and nothing else, until it is revealed", () => {
    const line = lineOf(student);
    expect(maskLine(PAGE, student, line, false)).toBe(lineOf(student, { SB36: "*", SB37: "*" }));
    expect(maskLine(REVEALED, student, line, false)).toBe(line);
  });

  test.each([{ SB03: "20001345" }, { SB38: "Q" }])("still shows its one faulty value, %j", (fault) => {
    const stored = lineOf(student, { SB00: "*****0001", SB34: "***0001", ...fault });
    expect(rowOfText(student, maskLine(PAGE, student, stored, true))).toMatchObject({
      ...fault,
      SB36: "*",
      SB39: "00",
    });
  });

  const protectedTypes = recordTypesOf(shippedRules).filter(
    (type) => type.format === "fixed" && sensitiveOf(type).length > 0,
  );

  test.each(protectedTypes.map((type) => [type.code, type] as const))(
    "of %s hides them wherever they shifted to",
    (_, type) => {
      const line = lineOf(type);
      const sensitive = sensitiveOf(type);
      const leaks: string[] = [];
      for (let at = 8; at <= sensitive[0].start; at++) {
        for (const shift of [-30, -9, -3, -2, -1, 1, 2, 3, 9, 30].filter((by) => at + by >= 8)) {
          const shifted = line.slice(0, at + Math.min(0, shift)) + "0".repeat(Math.max(0, shift)) + line.slice(at);
          const masked = maskLine(PAGE, type, shifted, true);
          const shown = sensitive.filter(({ start, width }) =>
            /[^* ]/.test(masked.slice(start + shift, start + shift + width)),
          );
          if (shown.length > 0) leaks.push(`${shown[0].id} after a shift of ${shift} at ${at}`);
        }
      }
      expect(leaks).toEqual([]);
    },
  );

  test("of no known type shows only its opening", () => {
    expect(maskLine(PAGE, undefined, "SQ861267ABC", true)).toBe("SQ861267***");
  });
});

describe("a Washington row", () => {
  const type = getRecordType(shippedRules, "STUDENT");
  const category3 = type.elements.find(({ protection }) => protection === "confidential")!.id;
  const stored = {
    record: "STUDENT",
    rejected: false,
    label: "Student 0042",
    text: "",
    details: {
      values: { COLLEGE: "080", DISABILITY: "Y", [category3]: "kept in" },
      derived: [],
      explanations: [{ title: "Why", items: [] }],
    },
  };

  test("shows Category 3 on a page, and masks Category 4 whether or not it is blank", () => {
    const { label, details } = maskRecord(PAGE, stored);
    expect(label).toBe("Student 0042");
    expect(details!.values).toMatchObject({
      COLLEGE: "080",
      DISABILITY: MASKED,
      HEALTH_LIM: MASKED,
      [category3]: "kept in",
    });
  });

  test("keeps Category 3 out of an export, in values, labels, explanations and messages", () => {
    expect(JSON.stringify(maskRecord(UNPERMITTED_EXPORT, stored))).not.toMatch(/kept in|0042|Why/);
    const finding = { record: "STUDENT", line: 2, message: "The age is 19." };
    expect(maskMessage(UNPERMITTED_EXPORT, finding)).not.toContain("19");
    expect(maskMessage(PAGE, finding)).toBe(finding.message);
    expect(maskMessage(UNPERMITTED_EXPORT, { ...finding, record: "SB" })).toBe(finding.message);
  });
});
