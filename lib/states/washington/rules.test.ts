import fc from "fast-check";
import { expect, test } from "vitest";
import { loadWholeSet } from "@/lib/engine/rules/load/load-rules";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { testRules } from "@/lib/engine/validation/examples/test-rules";
import { ruleFolder } from "@/lib/runtime/cli/read-rule-folder";
import { washington } from ".";
import { library } from "./library";
import { checkTables } from "./testing/check-tables";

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

/** For each column but free text, a row that is valid but for what that column holds. */
function spoiledRows(type, term, spoil) {
  const needed = type.elements.filter(({ id, required }) => required || id === "SID");
  const valid = `${needed.map(({ id, example }) => `${id}=${example}`).join(" ")} ${type.code === "STUDENT" ? "YRQ" : "SNAPSHOT_YRQ"}=${term}`;
  return type.elements
    .filter(({ freeText }) => !freeText)
    .map((element) => ({ id: element.id, cells: `${valid} ${element.id}=${spoil(element)}` }));
}

async function columnsThatPass(collection, term, spoil) {
  const types = washington.recordTypes.filter(({ code }) => collection.records.includes(code));
  const rows = Object.fromEntries(types.map((type) => [type.code, spoiledRows(type, term, spoil)]));
  const { findings } = await checkTables(
    Object.fromEntries(types.map(({ code }) => [code, rows[code].map(({ cells }) => cells)])),
    { collection: collection.id, term, reporter: "080" },
  );
  const isAbout = ({ edit, kind, elements }, id) =>
    elements[0] === id && (["field", "format"].includes(kind) || edit.endsWith("-derived"));
  return types.flatMap(({ code }) =>
    rows[code]
      .filter(({ id }, at) => !findings.some((one) => one.record === code && one.line === at + 2 && isAbout(one, id)))
      .map(({ id }) => `${code}.${id}`),
  );
}

test.each([
  ["wa-student", "C672"],
  ["wa-student", "9892"],
  ["wa-wabers", "C672"],
])("in %s for %s, junk in any column but free text gets a finding", async (id, term) => {
  const collection = washington.collections.find((candidate) => candidate.id === id);
  const junk = fc.string({ unit: fc.constantFrom(..."?*#%!~@$^&()_-./;<>|"), minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(junk, async (text) => {
      expect(await columnsThatPass(collection, term, ({ width }) => text.slice(0, width))).toEqual([]);
    }),
    { seed: 1, numRuns: 8, examples: [["?"], ["-"], ["_"]] },
  );
});
