import { beforeAll, expect, test } from "vitest";
import { admin } from "@/lib/access/testing/actors";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { withRuleSet } from "@/lib/engine/rules/lookup";
import { wordedForTerm } from "@/lib/engine/rules/worded-for-term";
import { checkFiles } from "@/lib/engine/validation/check-files";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { changeableEdits } from "@/lib/features/windows/changeable-edits";
import { shippedRules } from "@/lib/states";
import { changeDraft } from "./change-draft";
import { checkSource } from "./check-draft";
import { getDraft } from "./get-draft";
import { listChangeChoices } from "./list-change-choices";
import { openDraft } from "./open-draft";
import { replaceDraftFile } from "./save-draft";
import { draftWith, HOUSING } from "./testing/drafting";

let actor;
beforeAll(async () => void (actor = await admin()));

const texts = ({ differences }) => differences.map(({ text }) => text);
const ruleSetOf = async ({ source }) => (await checkSource(source)).ruleSet;
const periods = (list) => list.map(({ from = "", until = "" }) => `${from}-${until}`);
const sbOf = async (draft) => (await ruleSetOf(draft)).recordTypes.find(({ code }) => code === "SB");

const when = { kind: "add-edit", record: "SB", when: "SB40", whenValues: ["1"], severity: "error", from: "267" };
const code = (kind, term, value = "7") => ({
  kind,
  record: "SB",
  element: "SB06",
  code: value,
  label: "New",
  from: term,
  until: term,
});

test("the forms write a year's changes, which are told in sentences and judge files", async () => {
  const draft = await draftWith(actor, [
    code("add-code", "267"),
    code("retire-code", "267", "6"),
    HOUSING,
    { ...when, element: "SB08", must: "not be", values: ["XXXXXXXXX"] },
    {
      kind: "add-share",
      record: "SB",
      element: "SB40",
      values: ["X"],
      failsWhen: "over",
      limit: "40",
      severity: "warning",
      from: "267",
    },
    { kind: "change-edit", edit: "SB09-out-of-state-share", limit: "25", severity: "", from: "277" },
    { kind: "change-edit", edit: "SX02-before-census", severity: "warning" },
    { kind: "retire-edit", edit: "SX06-nonresident", until: "267" },
  ]);
  expect(draft.problems).toEqual([]);
  expect(texts(draft)).toMatchInlineSnapshot(`
    [
      "The code 6 (Other status) of SB06 (citizenship) is retired from Fall 2026 (267).",
      "SB06 (citizenship) takes the new code 7 (New) from Fall 2026 (267).",
      "SB40 (housing status) is a new element from Fall 2026 (267), in column 424. It must not be blank. Its codes are 1 (Housed), 2 (Unhoused), X (Unknown).",
      "The edit SB09-out-of-state-share fails when its share is over 25% from Fall 2027 (277), in place of 20%.",
      "The edit SB08-when-SB40 is new from Fall 2026 (267), as an error: When the housing status (SB40) is 1 (Housed), the ZIP code (SB08) must not be XXXXXXXXX (Unknown).",
      "The edit SB40-share is new from Fall 2026 (267), as a warning: At most 40% of SB records may have X (Unknown) as the housing status (SB40).",
      "The edit SX02-before-census becomes a warning.",
      "The edit SX06-nonresident is retired from Fall 2026 (267).",
    ]
  `);
  expect(draft.examples.map(({ ok }) => ok)).toEqual([true, true, true, true, true]);

  const term = new TermFiles(["861"]);
  term.change("SB", 1, { SB06: "7" }).change("SB", 2, { SB06: "6" }).change("SB", 3, { SB08: "XXXXXXXXX" });
  term.lines.SB = term.lines.SB.map(
    (line, at) => line.slice(0, 423) + ({ 2: "1", 3: "9" }[at] ?? "X") + line.slice(424),
  );
  const files = term.files().map(({ name, bytes }) => fileOfBytes(name, bytes));
  const { findings } = await checkFiles(withRuleSet(shippedRules, await ruleSetOf(draft)), files);
  expect(
    findings.filter(({ line }) => !line || line < 5).map(({ line, edit, message }) => `${line} ${edit}: ${message}`),
  ).toMatchInlineSnapshot(`
    [
      "null SB40-share: 38 of 39 SB records (97.4%) have X (Unknown) as the housing status (SB40). The share must be at most 40%.",
      "2 SB06-value: The citizenship (SB06) is "6". That code was withdrawn from term 267.",
      "3 SB08-when-SB40: When the housing status (SB40) is "1", the ZIP code (SB08) cannot be "XXXXXXXXX".",
      "4 SB40-value: The housing status (SB40) is "9". It must be 1, 2 or X.",
    ]
  `);
}, 180_000);

test("a code can be added, retired, brought back and retired again", async () => {
  const steps = [
    code("add-code", "267"),
    code("retire-code", "277"),
    code("add-code", "287"),
    code("retire-code", "297"),
  ];
  const { elements } = await sbOf(await draftWith(actor, steps));
  expect(periods(elements.find(({ id }) => id === "SB06").codes.filter((each) => each.code === "7"))).toEqual([
    "267-277",
    "287-297",
  ]);
});

test("retiring an edit that the draft has changed ends the edit, and keeps the change until then", async () => {
  const edit = "SB09-out-of-state-share";
  const draft = await draftWith(actor, [
    { kind: "change-edit", edit, severity: "warning" },
    { kind: "retire-edit", edit, until: "277" },
  ]);
  expect((await sbOf(draft)).edits.filter(({ id }) => id === edit)).toMatchObject([
    { severity: "warning", until: "277" },
  ]);
});

test("a limit that changes from a term is worded, and can be overridden, as each term has it", async () => {
  const edit = "SB09-out-of-state-share";
  const rules = [await ruleSetOf(await draftWith(actor, [{ kind: "change-edit", edit, limit: 25, from: "277" }]))];
  const inTerm = (term) =>
    changeableEdits(wordedForTerm(rules, term), { collection: "ca-term", term }).find(({ id }) => id === edit);
  expect(inTerm("267")).toMatchObject({ limit: 20, rule: expect.stringContaining("20%") });
  expect(inTerm("277")).toMatchObject({ limit: 25, rule: expect.stringContaining("25%") });
});

test("the forms serve a linked record's element, and Washington's tables", async () => {
  const linked = { ...when, record: "SX", when: "CB04", whenValues: ["N"], element: "SX04", values: ["P", "NP"] };
  expect((await draftWith(actor, [linked])).problems).toEqual([]);
  const column = { ...HOUSING, record: "STUDENT", id: "HOUSING", start: "", from: "C672" };
  const edit = { ...when, record: "STUDENT", when: "HOUSING", element: "SEX", values: ["F", "M"], from: "C672" };
  const draft = await draftWith(actor, [column, edit], "WA");
  expect(texts(draft)[0]).toContain("HOUSING (housing status) in STUDENT is a new element from Fall 2026 (C672).");
  expect((await listChangeChoices(actor, draft.id, "STUDENT")).record.terms.map(({ value }) => value)).toContain(
    "C672",
  );
});

test.each([
  [{ ...HOUSING, start: "20" }, "start", "already takes some of those columns"],
  [{ ...HOUSING, start: "430", width: "2" }, "start", "within the free columns"],
  [{ ...HOUSING, id: "sb04" }, "id", "already has SB04"],
  [{ ...HOUSING, codes: "10 = Ten" }, "codes", "longer than 1 character"],
  [{ ...HOUSING, codes: "Housed" }, "codes", "a code, an equals sign and its meaning"],
  [{ ...HOUSING, holds: "date" }, "width", "A date takes 6"],
  [code("add-code", "267", "1"), "code", "already a code"],
  [code("add-code", "fall"), "from", "not one of this state's terms"],
  [code("retire-code", "267"), "code", "is not a code"],
  [{ ...when, when: "SB06", element: "SB04", values: ["Q"] }, "values", "SB04 cannot be Q"],
  [{ ...when, when: "SB06", element: "SB01", values: ["C", "S"] }, "values", "all the values"],
  [{ ...when, when: "SB00", element: "SB04", values: ["F"] }, "when", "listed elements"],
  [{ kind: "change-edit", edit: "SX02-before-census", limit: 5 }, "limit", "Only an edit of a share"],
])("%j is refused at its field", async (change, field, message) => {
  await expect(draftWith(actor, [change])).rejects.toMatchObject({
    fields: { [field]: expect.stringContaining(message) },
  });
});

test("what a person types stays text", async () => {
  const label = 'a: "b" # {SB00} $5 *x\\';
  const draft = await draftWith(actor, [
    { ...code("add-code", "267", '"'), label },
    { ...when, when: "SB06", whenValues: ['"'], element: "SB04", values: ["F"], fix: label },
  ]);
  const { elements, edits } = await sbOf(draft);
  expect(elements.find(({ id }) => id === "SB06").codes.at(-1)).toMatchObject({ code: '"', label });
  expect(edits.at(-1).fix).toBe(label);
});

test("a form keeps the file's comments, and a change can be undone unless another needs it", async () => {
  const id = await openDraft(actor, { source: "# From the June memo\nname: Mine\nextends: ca\n" });
  await changeDraft(actor, id, HOUSING);
  await changeDraft(actor, id, { ...when, element: "SB04", values: ["F"] });
  const [element, edit] = (await getDraft(actor, id)).differences;
  await expect(changeDraft(actor, id, { kind: "undo", path: element.path })).rejects.toThrow("would break the rules");
  for (const { path } of [edit, element]) await changeDraft(actor, id, { kind: "undo", path });
  expect(await getDraft(actor, id)).toMatchObject({
    differences: [],
    source: "# From the June memo\nname: Mine\nextends: ca\n",
  });
});

test("an uploaded file's problems come with their lines, and the change at fault can be removed", async () => {
  const source =
    "name: Mine\nextends: ca\nrecords:\n  SB:\n    elements:\n      SB40: { name: x, start: 20, width: 1 }\n";
  const id = await openDraft(actor, { source });
  const [problem] = (await getDraft(actor, id)).problems;
  expect(problem).toMatchObject({
    line: 6,
    reason: expect.stringContaining("overlaps"),
    excerpt: expect.stringContaining("SB40"),
  });
  await expect(changeDraft(actor, id, HOUSING)).rejects.toThrow("has problems");
  await changeDraft(actor, id, { kind: "remove", path: problem.path });
  expect((await getDraft(actor, id)).problems).toEqual([]);
  await expect(replaceDraftFile(actor, id, { source, revision: 1 })).rejects.toThrow("a moment ago");
});

test.each(["a: [", "- 1", "name: x\nextends: wa", "name: x", 'name: "a\\0b"\nextends: ca', "[".repeat(100_000)])(
  "a file that is no rule set for the state makes a draft with a problem (%#)",
  async (source) => {
    const { problems } = await getDraft(actor, await openDraft(actor, { state: "CA", source }));
    expect(problems.length).toBeGreaterThan(0);
  },
);
