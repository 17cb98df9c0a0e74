import { describe, expect, test } from "vitest";
import { editCatalog, findEdit } from "@/lib/engine/validation/catalog";
import { shippedRules } from "@/lib/states";
import { california } from ".";
import { checkSet, students } from "./testing/build-set";
import { annual } from "./testing/cases/annual";
import { courses } from "./testing/cases/courses";
import { employees } from "./testing/cases/employees";
import { sb } from "./testing/cases/sb";
import { services } from "./testing/cases/services";
import { sn } from "./testing/cases/sn";
import { sx } from "./testing/cases/sx";
import { tx } from "./testing/cases/tx";

const cases = { ...sb, ...sx, ...sn, ...courses, ...employees, ...services, ...annual, ...tx };
const records = california.recordTypes.filter(({ format }) => format === "fixed").map(({ code }) => code);

test("every edit has a passing and a failing case, and every case an edit", () => {
  const edits = editCatalog(shippedRules).filter(({ record }) => records.includes(record));
  const covered = Object.keys(cases).filter((id) => cases[id].passes.length > 0 && cases[id].fails.length > 0);
  expect(covered.sort()).toEqual(edits.map(({ id }) => id).sort());
});

test.each(records)("a %s record made of the examples has no finding", async (record) => {
  const report = await checkSet(record);
  expect(report.records[record]).toEqual({ read: 1, rejected: 0 });
  expect(report.findings.filter(({ line }) => line !== null)).toEqual([]);
});

test("600CA is a faulty residence code, and does not also count as out of state", async () => {
  const { findings } = await checkSet("SB", students(5, 10, { SB09: "600CA" }));
  const onResidence = findings.map(({ edit }) => edit).filter((edit) => edit.startsWith("SB09"));
  expect(onResidence).toEqual(Array(5).fill("SB09-value"));
});

describe.each(Object.entries(cases))("%s", (id, { passes, fails, says }) => {
  const { record, elements, severity, kind } = findEdit(shippedRules, id) ?? {};

  test("passes", async () => {
    for (const changes of passes) {
      const { findings, notRun } = await checkSet(record, changes);
      // A case whose inputs were faulty would pass only because the edit was skipped.
      const faultyInputs = findings.filter(
        (finding) =>
          finding.record === record &&
          finding.severity === "error" &&
          (finding.kind === "format" || finding.edit.endsWith("-value")) &&
          finding.elements.some((element) => elements.includes(element)),
      );
      expect(
        [...findings, ...notRun].filter(({ edit }) => edit === id),
        JSON.stringify(changes),
      ).toEqual([]);
      expect(faultyInputs, JSON.stringify(changes)).toEqual([]);
    }
  });

  test("fails", async () => {
    for (const [position, changes] of fails.entries()) {
      const { findings } = await checkSet(record, changes);
      const finding = findings.find(({ edit }) => edit === id);
      expect(finding, JSON.stringify(changes)).toMatchObject({
        severity,
        kind,
        elements,
        fix: expect.stringMatching(/\w.*\.$/),
      });
      expect(finding.message).toMatch(/^[A-Z0-9].*\.$/);
      expect(finding.message).not.toMatch(/undefined|NaN|null|\[object/);
      if (says && position === 0) expect(finding.message).toContain(says);
    }
  });
});
