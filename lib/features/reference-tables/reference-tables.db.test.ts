import { beforeAll, beforeEach, expect, test } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { storedFindings } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { fileOf, submitAndValidate, termFiles } from "@/lib/features/submissions/testing/term-files";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { shippedRules } from "@/lib/states";
import { activateReferenceTable } from "./activate-reference-table";
import { addReferenceTable } from "./add-reference-table";
import { getReferenceTable } from "./get-reference-table";
import { listReferenceTables } from "./list-reference-tables";
import { loadReferences } from "./load-references";
import { previewReferenceTable } from "./preview-reference-table";
import { removeReferenceTable } from "./remove-reference-table";
import { sweepPreviews } from "./sweep-previews";

let actor;
beforeAll(async () => {
  actor = await admin();
});
beforeEach(() => db().referenceTable.deleteMany());

const control = (number) => `CCC${String(number).padStart(9, "0")}`;
const courses = (...rows) =>
  [
    "College,Control Number,Course ID",
    ...rows.map(([college, number, id = "X1"]) => `${college},${control(number)},${id}`),
  ].join("\n");
const inEffect = async (...colleges) =>
  (await loadReferences(shippedRules, "CA", colleges)).MasterCourses?.map(
    (row) => `${row.COLLEGE} ${Number(row.CONTROL_NUMBER.slice(3))}`,
  );

async function preview(text, code = "MasterCourses") {
  const uploadId = await uploadBytes(actor, { name: "table.csv", bytes: Buffer.from(text) });
  const id = await addReferenceTable(actor, { code, uploadId });
  await previewReferenceTable(id);
  return getReferenceTable(actor, id);
}

async function load(text, code) {
  const { id } = await preview(text, code);
  await activateReferenceTable(actor, id);
  return id;
}

test("a preview says what would change, and changes nothing", async () => {
  await load(courses(["Lassen", 1], ["Lassen", 2], ["Lassen", 2, "X2"], ["Lassen", 3]));
  const table = await preview(
    `${courses(["Lassen", 2, "X2"], ["Lassen", 2], ["Lassen", 3, "Y1"], ["Lassen", 4])}\nLassen,CCC12,Z1`,
  );
  expect(table).toMatchObject({ rowCount: 4, collegeNames: [expect.stringContaining("Lassen")], obstacle: undefined });
  expect(table.preview).toMatchObject({
    errors: 1,
    problems: [{ line: 6 }],
    changes: { added: 1, changed: 1, removed: 1, unchanged: 2 },
  });
  expect(table.preview.changes.examples[0].values).toMatchObject([{ before: "X1", after: "Y1" }]);
  expect(await inEffect("131")).toEqual(["131 1", "131 2", "131 2", "131 3"]);
});

test("one college's file leaves the other colleges' rows alone", async () => {
  const statewide = await load(courses(["Lassen", 1], ["Cypress", 2]));
  await load(courses(["Lassen", 3]));
  expect(await inEffect("861")).toEqual(["131 3", "861 2"]);
  expect((await listReferenceTables(actor)).find(({ code }) => code === "MasterCourses").tables).toMatchObject([
    { rows: 1 },
    { id: statewide, rows: 1 },
  ]);
  await load(courses(["Cypress", 4]));
  expect(await getReferenceTable(actor, statewide)).toMatchObject({ replaced: true });
});

test("of a large table, a sender gets its own colleges' rows and those of no known college", async () => {
  await load(
    courses(...Array.from({ length: 20_000 }, (_, index) => ["Lassen", index + 10]), ["Cypress", 1], ["Nowhere", 2]),
  );
  expect(await inEffect("861")).toEqual(["861 1", "Nowhere 2"]);
});

test("a preview is made again when the table in effect changes under it", async () => {
  const { id } = await preview(courses(["Lassen", 1]));
  await load(courses(["Lassen", 2]));
  await expect(activateReferenceTable(actor, id)).rejects.toThrow("not ready");
  await previewReferenceTable(id);
  expect((await getReferenceTable(actor, id)).preview.changes).toMatchObject({ added: 1, removed: 1 });
  await activateReferenceTable(actor, id);
  await expect(activateReferenceTable(actor, id)).rejects.toThrow("already");
});

test.each([["%PDF-1.7"], [""], ["Name,Age\nAna,19"], ["College,Control Number"]])(
  "the file %j cannot take a table's place",
  async (text) => {
    const { id, obstacle } = await preview(text);
    expect(obstacle).toMatch(/could not be read|no usable rows/);
    await expect(activateReferenceTable(actor, id)).rejects.toThrow(obstacle);
  },
);

test("validations use the table in effect, and list the edit as not run without one", async () => {
  const [staff, { id: windowId }] = [await staffOf("ca-861"), await openTestWindow()];
  const files = termFiles();
  const [first, ...others] = Buffer.from(fileOf(files, "CB").bytes)
    .toString()
    .match(/CCC\d{9}/g)
    .map((number) => Number(number.slice(3)));
  async function check() {
    const { resultId, result } = await submitAndValidate(staff, { windowId, files });
    const findings = (await storedFindings(resultId)).filter(({ edit }) => edit === "CB00-in-master");
    return result.notRun.some(({ edit }) => edit === "CB00-in-master") ? "not run" : findings.map(({ line }) => line);
  }
  await load(courses(["Lassen", 999_999]));
  expect(await check()).toBe("not run");
  const id = await load(courses(...others.filter((number) => number !== first).map((number) => ["Cypress", number])));
  expect(await check()).toEqual([1]);
  await removeReferenceTable(actor, id);
  expect(await check()).toBe("not run");
});

test("a table belongs to its state's admins", async () => {
  const { id } = await preview(courses(["Lassen", 1]));
  const other = await admin({ states: ["WA"] });
  for (const act of [getReferenceTable, activateReferenceTable, removeReferenceTable]) {
    await expect(act(other, id)).rejects.toMatchObject({ status: 404 });
    await expect(act(await staffOf("ca-861"), id)).rejects.toMatchObject({ status: 403 });
  }
  expect((await listReferenceTables(other)).map(({ code }) => code)).toContain("tlkpProgramLevel");
  await expect(preview("a", "SB")).rejects.toMatchObject({ status: 404 });
});

test("a preview goes when its upload does, and a table in effect stays", async () => {
  await load(courses(["Lassen", 1]));
  await preview(courses(["Lassen", 2]));
  await db().original.deleteMany({ where: { uploaderId: actor.id } });
  expect(await sweepPreviews()).toBe(1);
  expect(await inEffect("131")).toEqual(["131 1"]);
});
