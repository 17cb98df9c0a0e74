import { beforeAll, expect, test } from "vitest";
import { generateSample } from "@/app/samples/generate-sample";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { catchUp } from "@/lib/features/reports/catch-up";
import { installViews } from "@/lib/features/reports/views/install-views";
import { getRecord } from "@/lib/features/results/queries/get-record";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { rulesOfTerm } from "@/lib/features/rule-sets";
import { submitAndValidate } from "@/lib/features/submissions/testing/term-files";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { setOverride } from "@/lib/features/windows/set-override";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { databaseUrl, db, pool } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { bytesOf } from "@/lib/states/synthetic/file";
import { changeDraft } from "./change-draft";
import { getDraft } from "./get-draft";
import { listRuleSets } from "./list-rule-sets";
import { openDraft } from "./open-draft";
import { setWindowRules } from "./set-window-rules";
import { draftWith, HOUSING, publish } from "./testing/drafting";
import { runTrial } from "./trials/run-trial";
import { startTrial } from "./trials/start-trial";

const SECRET = {
  ...HOUSING,
  id: "SB41",
  name: "secret",
  start: "425",
  holds: "text",
  required: false,
  protection: "sensitive",
};
const NEW_CODE = { kind: "add-code", record: "SB", element: "SB06", code: "7", label: "New", from: "267" };

let actor, window, staff, sent, draft, version;

/** `filler` goes in columns 424 and 425 of every SB record. */
function filesOf(college, filler, first = {}) {
  const term = new TermFiles([college]).change("SB", 1, first);
  term.lines.SB = term.lines.SB.map((line) => line.slice(0, 423) + filler + line.slice(425));
  return term.files();
}
const send = (college, ...args) =>
  submitAndValidate(staff[college], { windowId: window.id, files: filesOf(college, ...args) });
const installAll = () => withConnection(databaseUrl(), installViews);
const state = () =>
  Promise.all([db().result.findMany(), db().notice.count(), db().reporting.findMany(), db().window.findMany()]);

beforeAll(async () => {
  actor = await admin();
  window = await openTestWindow();
  staff = { 861: await staffOf("ca-861"), 862: await staffOf("ca-862"), 111: await staffOf("ca-111") };
  sent = { 861: await send("861", "1 ", { SB06: "7" }), 862: await send("862", "  "), 111: await send("111", "  ") };
  await certifySubmission(staff[111], sent[111].id, { acknowledgeWarnings: true });
  draft = await draftWith(actor, [NEW_CODE, HOUSING, SECRET]);
  await installAll();
  await pool().query("CREATE VIEW public.mine AS SELECT * FROM analytics.sb");
}, 120_000);

test("a trial shows whose verdict would change and by which edits, and changes nothing", async () => {
  const before = await state();
  await startTrial(actor, draft.id, { windowId: window.id });
  const { id } = await db().ruleTrial.findFirstOrThrow();
  await runTrial(id, AbortSignal.abort());
  await runTrial(id);
  expect((await getDraft(actor, draft.id)).trials).toMatchObject([
    { state: "running", progress: expect.closeTo(1 / 3) },
  ]);
  for (let left = 3; left > 0; left--) await runTrial(id);

  const [trial] = (await getDraft(actor, draft.id)).trials;
  const outcomes = trial.outcomes.map(({ college, signed, before, after, edits }) => [
    college,
    signed,
    `${before} to ${after}`,
    ...edits
      .filter(({ edit }) => edit.startsWith("SB"))
      .map((each) => `${each.edit} ${each.before.errors} to ${each.after.errors}`),
  ]);
  expect(trial).toMatchObject({ state: "done", progress: 1, outdated: false });
  expect(outcomes.sort()).toEqual([
    ["111", true, "accepted to rejected", "SB40-value 0 to 40"],
    ["861", false, "rejected to accepted", "SB06-value 1 to 0"],
    ["862", false, "accepted to rejected", "SB40-value 0 to 40"],
  ]);
  expect(await state()).toEqual(before);

  await changeDraft(actor, draft.id, { kind: "change-edit", edit: "SX02-before-census", severity: "warning" });
  expect((await getDraft(actor, draft.id)).trials[0].outdated).toBe(true);
});

test("publishing moves the chosen window, checks unsigned versions again, and tells the colleges", async () => {
  const other = await openTestWindow({ term: "257" });
  const rival = await draftWith(actor, [{ ...NEW_CODE, code: "8" }]);
  await expect(publish(actor, draft.id, { revision: draft.revision })).rejects.toThrow("a moment ago");
  const published = await publish(actor, draft.id, { windowIds: [window.id], revalidate: true });
  version = published.version;
  expect(published).toEqual({ version: expect.stringMatching(/^ca-[0-9a-f]{16}$/), queued: 2 });
  await expect(publish(actor, rival.id)).rejects.toThrow("published meanwhile");

  for (const { id } of await db().result.findMany({ where: { state: "queued" } })) await runValidation(id);
  const results = async ({ id }) =>
    (await db().result.findMany({ where: { submissionId: id }, orderBy: { number: "asc" } })).map((each) => [
      each.verdict,
      each.rulesVersion,
    ]);
  expect(await results(sent[861])).toEqual([
    ["rejected", window.rulesVersion],
    ["accepted", version],
  ]);
  expect(await results(sent[111])).toEqual([["accepted", window.rulesVersion]]);
  expect(await db().window.findUnique({ where: { id: other.id } })).toMatchObject({
    rulesVersion: window.rulesVersion,
  });
  expect(await openTestWindow({ term: "277" })).toMatchObject({ rulesVersion: version });

  const notice = await db().notice.findFirstOrThrow({
    where: { userId: staff[862].id, subject: { startsWith: "The rules" } },
  });
  expect(notice.body).toContain("SB06 (citizenship) takes the new code 7 (New) from Fall 2026 (267).");
  expect(await db().auditEntry.count({ where: { action: "setting.rules-published", actorId: actor.id } })).toBe(1);
  await expect(db().storedRuleSet.update({ where: { version }, data: { name: "Other" } })).rejects.toThrow(
    "never changes",
  );
  await expect(publish(actor, (await draftWith(actor, [])).id)).rejects.toThrow("nothing to publish");
});

test("each result is read and masked by the set that judged it", async () => {
  const read = ({ id }, result?) => getRecord(staff[861], id, { record: "SB", ordinal: 1, result });
  const valueOf = ({ elements }, id) => elements.find((element) => element.id === id);
  expect(valueOf(await read(sent[861], 1), "SB40")).toBeUndefined();
  expect(valueOf(await read(sent[861], 2), "SB40")).toMatchObject({ value: "1", meaning: "Housed" });
  const record = await read(await send("861", "2§"));
  expect(valueOf(record, "SB41").value).toBe("****");
  expect(JSON.stringify(record)).not.toContain("§");
});

test("the new column goes last in its view, under an analyst's own, and the protected one has none", async () => {
  await installAll();
  await catchUp();
  const columnsOf = async (view) => (await pool().query(`TABLE ${view} LIMIT 0`)).fields.map(({ name }) => name);
  expect(await columnsOf("analytics.sb")).toEqual([...(await columnsOf("public.mine")), "sb40"]);
  const { rows } = await pool().query("SELECT DISTINCT sb40 FROM analytics.sb WHERE college = '111'");
  expect(rows).toEqual([{ sb40: null }]);
});

test("a clean sample follows the window's set", async () => {
  const sample = { collection: "ca-term", term: "267", reporter: "862", kind: "clean" } as const;
  const files = generateSample(await rulesOfTerm(sample), sample).map((file) => ({
    name: file.name,
    bytes: bytesOf(file),
  }));
  const { result } = await submitAndValidate(staff[862], { windowId: window.id, files });
  expect(result).toMatchObject({ verdict: "accepted", rulesVersion: version });
  await catchUp();
  expect((await pool().query("SELECT DISTINCT sb40 FROM analytics.sb WHERE college = '862'")).rows).toEqual([
    { sb40: "1" },
  ]);
});

test("a window's override works on a new edit", async () => {
  await setOverride(actor, { windowId: window.id, edit: "SB40-value", severity: "warning", reason: "Its first term." });
  expect((await send("862", "  ")).result.verdict).toBe("accepted_with_warnings");
});

test("once files have been checked, an admin's own element cannot move or lose its protection", async () => {
  const { source } = await draftWith(actor, []);
  const reasonsOf = async (text) =>
    (await getDraft(actor, await openDraft(actor, { source: text }))).problems.map(({ reason }) => reason);
  const unprotected = [expect.stringContaining("SB41 (secret) is protected as sensitive")];
  expect(await reasonsOf(source.replace("protection: sensitive", ""))).toEqual(unprotected);
  expect(await reasonsOf("name: Afresh\nextends: ca")).toEqual(unprotected);
  expect(await reasonsOf(source.replace("start: 424", "start: 426"))).toEqual([
    expect.stringContaining("SB40 (housing status) has other columns"),
  ]);
  await expect(setWindowRules(actor, window.id, { version: window.rulesVersion, revalidate: false })).rejects.toThrow(
    "SB41",
  );
});

test("a rule that throws is reported to the admins once, and is no college's error", async () => {
  const { source } = await draftWith(actor, []);
  const edit = `    edits:
      SB-ratio:
        rule: It divides by zero for a student who is not housed.
        severity: error
        from: "267"
        require: 1 / (int(SB40) - 2) < 0
        message: Wrong.
        fix: Correct it.
        examples: { passes: [{ SB40: "1" }], fails: [{ SB40: "3" }] }
`;
  const faulty = source.replace("  SX:", `${edit}  SX:`).replace("X: Unknown", "X: Unknown\n          3: Other");
  await publish(actor, await openDraft(actor, { source: faulty }), { windowIds: [window.id] });
  for (const college of ["861", "862"]) expect((await send(college, "2 ")).result.verdict).toBe("accepted");
  expect(await db().notice.count({ where: { userId: actor.id, subject: { contains: "SB-ratio" } } })).toBe(1);
  expect((await listRuleSets(actor))[0].sets[0].faults).toMatchObject([{ edit: "SB-ratio", count: 40 }]);
});
