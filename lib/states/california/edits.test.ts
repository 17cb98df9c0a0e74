import { expect, test } from "vitest";
import { loadWholeSet } from "@/lib/engine/rules/load/load-rules";
import { testRules } from "@/lib/engine/validation/examples/test-rules";
import { ruleFolder } from "@/lib/runtime/cli/read-rule-folder";
import { california } from ".";
import { library } from "./library";
import { checkSet, students } from "./testing/build-set";

const records = california.recordTypes.filter(({ format }) => format === "fixed").map(({ code }) => code);

test("every edit has its source, and examples that pass and fail as they say", { timeout: 600_000 }, async () => {
  const { problems, examples, document } = await testRules(loadWholeSet(ruleFolder("rules/ca"), [library]));
  expect(problems).toEqual([]);
  const has = (id, expected) => examples.some((example) => example.edit === id && example.expected === expected);
  const edits = Object.values(document.records).flatMap((record) => Object.entries(record.edits));
  expect(edits.filter(([id, { source }]) => !source || !has(id, "passes") || !has(id, "fails"))).toEqual([]);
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
