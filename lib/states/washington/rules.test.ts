import { expect, test } from "vitest";
import { loadWholeSet } from "@/lib/engine/rules/load/load-rules";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { testRules } from "@/lib/engine/validation/examples/test-rules";
import { ruleFolder } from "@/lib/runtime/cli/read-rule-folder";
import { washington } from ".";
import { library } from "./library";

test("every edit has its source, and examples that pass and fail as they say", { timeout: 120_000 }, async () => {
  const { problems, examples, document } = await testRules(loadWholeSet(ruleFolder("rules/wa"), [library]));
  expect(problems).toEqual([]);
  const has = (id, expected) => examples.some((example) => example.edit === id && example.expected === expected);
  const written = editCatalog([washington]).filter(({ id, record }) => record && !/-(value|unusual|retired)$/.test(id));
  expect(written.filter(({ id }) => !has(id, "passes") || !has(id, "fails"))).toEqual([]);
  const edits = Object.values(document.records).flatMap((record) => Object.entries(record.edits));
  expect(edits.filter(([, { source }]) => !source)).toEqual([]);
});

test("every column's example passes its check", () => {
  const elements = washington.recordTypes.flatMap((type) => type.elements);
  expect(elements.filter((element) => !passesFieldCheck(element, element.example))).toEqual([]);
});
