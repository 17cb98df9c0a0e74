import { describe, expect, test } from "vitest";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { versionOf } from "@/lib/engine/rules/rules-version";
import { findEdit } from "@/lib/engine/validation/catalog";
import { checkFiles } from "@/lib/engine/validation/check-files";
import { buildExample } from "@/lib/engine/validation/examples/build-example";
import { compileRules, shippedDocuments } from ".";
import { checkRuleFile } from "./check-rule-file";
import { releasedDocuments } from "./released";

/** `body` starts on line 4. */
const fileOf = (body, base = "ca") => ({
  name: "rules.yaml",
  text: `name: A test\nextends: ${base}\nrecords:\n${body}\n`,
});
const elements = (record, text) => `  ${record}:\n    elements:\n      ${text}`;
const edits = (record, text) => `  ${record}:\n    edits:\n      ${text}`;
const EXAMPLES = 'examples: { passes: [{ SB06: "1" }], fails: [{ SB06: "2" }] }';
const newEdit = (keys) => edits("SB", `SB06-new: { rule: A rule., ${keys}, ${EXAMPLES} }`);
const SH = `  SH:
    name: Student housing
    collection: ca-term
    about: student
    length: 30
    elements:
      SH01: { name: nights housed, start: 18, width: 3, required: true, number: { min: 0, max: 120 } }
      SH02: { name: residence, start: 21, width: 4, pattern: "[A-Z]{2}[0-9]{2}", protection: sensitive }`;

async function load(body, base) {
  const { problems, ruleSet } = await checkRuleFile(fileOf(body, base));
  expect(problems).toEqual([]);
  return ruleSet;
}

function check(ruleSet, record, example) {
  const subject = { type: getRecordType([ruleSet], record), period: {}, reads: [] };
  return checkFiles([ruleSet], ...buildExample(ruleSet, subject, example));
}

async function found(ruleSet, record, example, prefix) {
  const { findings } = await check(ruleSet, record, example);
  return findings
    .filter(({ edit, line }) => line && edit.startsWith(prefix))
    .map(({ edit, severity }) => `${edit} ${severity}`);
}

describe("a change holds from its term, and other terms are judged as before", () => {
  const sameDay = { SX01: "261015", SX02: "261015" };
  const [error, warning] = [["SX02-same-day error"], ["SX02-same-day warning"]];
  const invalid = ["SB06-value error"];
  // prettier-ignore
  test.each([
    ["a severity", edits("SX", 'SX02-same-day: { severity: warning, from: "267" }'), sameDay, [error, warning, warning]],
    ["a severity for a while", edits("SX", 'SX02-same-day: { severity: warning, from: "267", until: "273" }'), sameDay, [error, warning, error]],
    ["a retired edit", edits("SX", 'SX02-same-day: { until: "267", note: Withdrawn. }'), sameDay, [error, [], []]],
    ["a link's edit", edits("SX", 'SX-student-missing: { severity: warning, from: "273" }'), { SB: [{ SB00: "D00000002" }] }, [["SX-student-missing error"], ["SX-student-missing error"], ["SX-student-missing warning"]]],
    ["a new code", elements("SB", 'SB06: { codes: { "7": { label: New, from: "267" } } }'), { SB06: "7" }, [invalid, [], []]],
    ["a code dated by its element", elements("SB", 'SB06: { from: "267", codes: { "7": New } }'), { SB06: "7" }, [invalid, [], []]],
    ["a retired code", elements("SB", 'SB06: { codes: { "2": { until: "273" } } }'), { SB06: "2" }, [[], [], invalid]],
    ["a new label", elements("SB", 'SB06: { codes: { "2": { label: Renamed, from: "273" } } }'), { SB06: "2" }, [[], [], []]],
    ["a code brought back", elements("SX", 'SX04: { codes: { CR: { from: "273" } } }'), { SX04: "CR" }, [["SX04-value error"], ["SX04-value error"], []]],
    ["a blank allowed", elements("SB", 'SB06: { required: false, from: "267" }'), { SB06: "" }, [invalid, [], []]],
    ["a lower limit", elements("SX", 'SX03: { number: { max: 2 }, from: "273" }'), { SX03: "0300" }, [[], [], ["SX03-value error"]]],
    ["a new element", elements("SB", 'SB40: { name: new, start: 424, from: "267", required: true, codes: { A: One } }'), { SB40: "B" }, [[], ["SB40-value error"], ["SB40-value error"]]],
  ])("%s", async (_, body, example, expected) => {
    const ruleSet = await load(body);
    const [, record, id] = /(\w+):\s+\w+:\s+([\w-]+):/.exec(body);
    const prefix = body.includes("edits") ? id : `${id}-value`;
    const terms = ["263", "267", "273"];
    expect(await Promise.all(terms.map((term) => found(ruleSet, record, { ...example, term }, prefix)))).toEqual(expected);
  });
});

test("an edit's elements, kind and links follow from what it reads", async () => {
  const ruleSet = await load(
    edits(
      "SX",
      `SX04-new: { rule: A rule., when: SB15 == "1" && CB09 != "A", require: SX04 != "P", message: "{SX04} for {label(SB15)}.",
        examples: { passes: [{ SB15: "1" }], fails: [{ SB15: "1", SX04: P, CB09: E }], says: P for First } }`,
    ),
  );
  expect(findEdit([ruleSet], "SX04-new")).toMatchObject({ kind: "referential", elements: ["SX04", "SB15", "CB09"] });
});

test("an edit that has changed is listed as it is now, from its first term", async () => {
  const ruleSet = await load(edits("SX", 'SX06-dropped: { severity: warning, from: "267" }'));
  expect(findEdit([ruleSet], "SX06-dropped")).toMatchObject({ severity: "warning", from: "135", until: undefined });
});

test("a new record type has its key, its student, its checks, and its place in the coverage", async () => {
  const ruleSet = await load(SH);
  const SHs = [{}, { SH01: "121", SH02: "ab12" }, { SB00: "D00000002" }];
  expect(await found(ruleSet, "SH", { SH: SHs }, "")).toEqual([
    "SH01-value error",
    "SH02-value error",
    "duplicate-key error",
    "SH-student-missing error",
  ]);
  expect((await check(ruleSet, "SH", {})).coverage).toMatchObject({ full: ["SB", "SX"], partial: ["CB", "SH", "XB"] });
  expect((await check(await load(`${SH}\n    complete: true`), "SH", {})).coverage.statement).toMatch(
    /^SB, SH and SX get all of the state's published edits. CB and XB get only some/,
  );
});

test("a table's new column goes last, and needs no start", async () => {
  const ruleSet = await load(
    elements("STUDENT", "HOUSING: { name: housing, codes: { 01: Housed, 02: Unhoused } }"),
    "wa",
  );
  expect(getRecordType([ruleSet], "STUDENT").elements.at(-1).id).toBe("HOUSING");
  expect(await found(ruleSet, "STUDENT", { HOUSING: "1" }, "STUDENT-HOUSING")).toEqual([]);
  expect(await found(ruleSet, "STUDENT", { HOUSING: "3" }, "STUDENT-HOUSING")).toEqual(["STUDENT-HOUSING-value error"]);
});

test("a rule that throws is the rule's fault, and no error of the college's", async () => {
  const ruleSet = await load(newEdit("require: int(SB06) < 2"));
  const report = await check(ruleSet, "SB", { SB06: "X" });
  expect(report.records.SB).toEqual({ read: 1, rejected: 0 });
  expect(report.ruleFaults).toEqual([{ edit: "SB06-new", count: 1, reason: "int() was given no whole number." }]);
  expect(report.notRun).toContainEqual({ edit: "SB06-new", reason: expect.stringContaining("no fault of the files") });
});

test("a message or a label sees only masked values, of linked records too", async () => {
  const ruleSet = await load(`  SB:
    label: "{SB00} {SB37}"
    links: { all: { to: SB, on: [], many: true } }
    edits:
      SB06-new:
        rule: A rule.
        require: SB06 == "1"
        message: "{SB00} {part(SB00, 0, 5)} {SB37} {label(SB37)} {all[0].SB00} {all.map(one, one.SB37).join()}"
        ${EXAMPLES}`);
  const { findings } = await check(ruleSet, "SB", { SB06: "2", SB00: "D12345678", SB37: "2" });
  expect(findings.find(({ edit }) => edit === "SB06-new")).toMatchObject({
    message: "*****5678 ***** (hidden) (hidden) *****5678 (hidden)",
    label: "*****5678 (hidden)",
  });
});

test("the version names the whole content, and survives storing", async () => {
  const versionWith = async (pattern) => (await load(SH.replace("[A-Z]{2}", pattern))).rulesVersion;
  const { document, rulesVersion } = await load(SH);
  expect(await versionWith("[A-Z]{2}")).toBe(rulesVersion);
  expect(await versionWith("[A-Y]{2}")).not.toBe(rulesVersion);
  expect(versionOf({ ...document, functions: "next" })).not.toBe(rulesVersion);
  expect(compileRules(JSON.parse(JSON.stringify(document))).rulesVersion).toBe(rulesVersion);
  expect(shippedDocuments.CA.records.SH).toBeUndefined();
});

test("the rules of release 0.1.0 still load, and have not changed", () => {
  expect(Object.values(releasedDocuments).map((document) => compileRules(document).rulesVersion)).toEqual([
    "ca-688f3e31295e560e",
    "wa-6420844b55035e33",
  ]);
});

// prettier-ignore
test.each([
  ["an unknown key", elements("SB", "SB06:\n        colour: red"), 7, /colour is not a known key/],
  ["an unknown element", newEdit('require: SB99 == "1"'), 6, /no SB99/],
  ["a change to no element", elements("SB", "SB99: { required: true }"), 6, /no element SB99/],
  ["a change to no edit", edits("SB", "SB06-nothing: { severity: warning }"), 6, /no edit SB06-nothing/],
  ["a change to no record type", "  ZZ: { edits: {} }", 4, /no record type ZZ/],
  ["an id that is taken", newEdit('require: SB06 == "1"').replace("SB06-new", "SX02-same-day"), 6, /taken.*SX/],
  ["no term", edits("SX", "SX02-same-day: { until: fall }"), 6, /"fall" is not a term/],
  ["a key given twice", elements("SB", "SB06: {}\n      SB06: {}"), 7, /twice/],
  ["a key of every object", elements("SB", "__proto__: { name: x }"), 6, /cannot be a key/],
  ["a tag", elements("SB", "SB06: !!js/function x"), 6, /not valid YAML/],
  ["no expression", newEdit("require: SB06 =="), 6, /does not parse/],
  ["text compared with a number", newEdit("require: SB06 == 1"), 6, /type-check.*quotes/],
  ["a test that gives text", newEdit("require: SB06"), 6, /true or false/],
  ["code", newEdit('require: SB06.constructor("x") == ""'), 6, /no function constructor/],
  ["a message that names no element", newEdit('require: SB06 == "1", message: "{SB98}"'), 6, /no SB98/],
  ["a definition that uses itself", `${newEdit("require: again")}\ndefine: { again: "!again" }`, 6, /uses itself/],
  ["definitions that multiply", `${newEdit("require: f(f(f(f(f(f(f(f(true))))))))")}\ndefine: { f(a): a && a && a && a }`, 6, /5000 parts/],
  ["no examples", edits("SB", 'SB06-new: { rule: A rule., require: SB06 == "1" }'), 6, /needs an example/],
  ["an example that passes", newEdit('require: SB06 != "3"'), 6, /should fail.*no finding/],
  ["an example that is not valid", newEdit('require: SB06 != "2"').replace('"1"', '"Q"'), 6, /should pass.*not valid/],
  ["an example of no element", newEdit('require: SB06 == "1"').replace('SB06: "1"', 'SB97: "1"'), 6, /no element SB97/],
  ["a share with two limits", edits("SB", 'SB06-new: { rule: A rule., share: { where: "true", over: 1, under: 2 } }'), 6, /one limit/],
  ["overlapping columns", elements("SB", "SB40: { name: new, start: 12, width: 5 }"), 6, /SB40 .* overlaps/],
  ["columns past the end", elements("SB", "SB40: { name: new, start: 9000, width: 1 }"), 6, /past the end/],
  ["a code that does not fit", elements("SB", "SB06: { codes: { AB: Two } }"), 6, /longer than/],
  ["a moved element", elements("SB", "SB06: { start: 425 }"), 6, /moved/],
  ["a retyped element", elements("SB", "SB06: { number: {} }"), 6, /retyped/],
  ["other decimals from a term", elements("SX", 'SX03: { number: { decimals: 1 }, from: "267" }'), 6, /retyped/],
  ["a slow pattern", elements("SB", 'SB40: { name: new, start: 424, width: 2, pattern: "(a+)+b" }'), 6, /run for long/],
  ["a slow pattern in an edit", newEdit(`require: 'SB31.matches("(a|a)*b")'`), 6, /run for long/],
  ["weaker protection", elements("SB", "SB37: { protection: none }"), 6, /weaker protection/],
  ["weaker protection in a new record", `${SH}\n      SB00: { start: 9, protection: none }`, 12, /weaker protection/],
  ["an identifier as a code", elements("SB", 'SB00: { codes: { "001010001": Shown } }'), 6, /weaker protection/],
  ["free text no longer", elements("SB", "SB31: { freeText: false }"), 6, /weaker protection/],
  ["an identifier as filler", elements("SB", "SB00: { unused: true }"), 6, /retyped/],
  ["another person", "  SB: { person: [SB31] }", 4, /cannot change/],
  ["an identifier as the college", `${SH}\n    collegeElement: SB00`, 4, /protected/],
  ["an identifier as the term", `${SH}\n    term: { read: SB00 }`, 12, /protected/],
  ["an edit that picks out a digit", newEdit(`require: 'part(SB00, 0, 1) != "5"'`), 6, /pick out its digits/],
  ["a pattern that picks out a digit", newEdit(`require: 'SB00.matches("^.[0-4]")'`), 6, /pick out its digits/],
  ["a shipped definition that does", `  SB: {}\ndefine: { isCredit: 'SB00 < "5"' }`, undefined, /pick out its digits/],
  ["a linked record read whole", "  SF:\n    label: '{awards.map(a, string(a)).join()}'", 5, /read by an element's id/],
  ["an identifier copied to a column", "  STUDENT:\n    elements: { X: { name: x } }\n    derivations: { X: { rule: A rule., value: EMPLID } }", 6, /protected identifier/],
  ["a protected column copied", "  STUDENT:\n    elements: { X: { name: x } }\n    derivations: { X: { rule: A rule., value: BIRTH_DATE } }", 6, /weaker protection/],
  ["a function that reads the record", `  STUDENT:\n    label: '{lastFound("BIRTH" + "_DATE")}'`, 5, /only the shipped rules/],
  ["a protected column under another name", elements("STUDENT", "X: { name: x, aliases: [Birth Date] }"), 6, /a name of BIRTH_DATE/],
  ["a protected table under another name", "  tblCourses: { aliases: [STUDENTS] }", 4, /a name of STUDENT/],
  ["deep nesting", `  SB: ${"[".repeat(50_000)}`, 4, /nests more than/],
  ["deep indenting", Array.from({ length: 900 }, (_, depth) => `${" ".repeat(depth + 1)}a:`).join("\n"), undefined, /nests more than/],
  ["too many aliases", `  a: &a x\n  b: [${"*a, ".repeat(200)}]`, 5, /aliases/],
  ["aliases that multiply", `  a0: &a0 [x]\n${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `  a${n}: &a${n} [${`*a${n - 1}, `.repeat(9)}]`).join("\n")}`, undefined, /aliases/],
  ["too large a file", `# ${"x".repeat(600_000)}`, 1, /too large/],
])("%s is refused, with its line and the reason", async (_, body, line, reason) => {
  const { problems } = await checkRuleFile(fileOf(body, body.includes("STUDENT") ? "wa" : "ca"));
  expect(problems).toContainEqual({ file: "rules.yaml", line: line ?? expect.any(Number), reason: expect.stringMatching(reason) });
});
