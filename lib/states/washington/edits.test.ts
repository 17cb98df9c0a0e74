import { describe, expect, test } from "vitest";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { shippedRules } from "@/lib/states";
import { washington } from ".";
import { checkTables } from "./testing/check-tables";
import { editCases } from "./testing/edit-cases";
import { generatedCases } from "./testing/generated-cases";

const cases = { ...generatedCases, ...editCases };
const catalog = editCatalog(shippedRules).filter(({ record }) =>
  washington.recordTypes.some(({ code }) => code === record),
);

test("every Washington edit has a passing and a failing case, and every case an edit", () => {
  expect(Object.keys(cases).sort()).toEqual(catalog.map(({ id }) => id).sort());
});

describe.each(washington.recordTypes.map(({ code }) => code))("%s", (code) => {
  test.each(catalog.filter(({ record }) => record === code).map((entry) => [entry.id, entry] as const))(
    "%s",
    async (id, { severity }) => {
      const { passes, fails, settings } = cases[id];
      const passed = await checkTables(passes, settings);
      expect(passed.edits).not.toContain(id);
      expect(passed.findings.filter(({ line, severity }) => line !== null && severity === "error")).toEqual([]);

      const { findings } = await checkTables(fails, settings);
      const finding = findings.find(({ edit }) => edit === id);
      expect(finding).toMatchObject({ severity, record: code, fix: expect.stringMatching(/\w+\.$/) });
      expect(finding?.message).not.toMatch(/undefined|NaN|900000001/);
      expect(
        findings.filter((other) => other.line !== null && other.severity === "error" && other !== finding),
      ).toEqual([]);
    },
  );
});
