import { beforeAll, expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { storedFindings, storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { BLOCK_ROWS } from "../blocks/lists";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { listFindings } from "./list-findings";
import { listRecords } from "./list-records";
import { send } from "./testing/send";
import { TermFiles } from "./testing/term-files";

const PAGE_SIZE = 170;
const set = new TermFiles(["861", "862"], 200);
const EDGES = [1, BLOCK_ROWS - 1, BLOCK_ROWS, BLOCK_ROWS + 1, 3 * BLOCK_ROWS, set.lines.SX.length];
let district, id, findings, enrollments;

beforeAll(async () => {
  const window = await openTestWindow();
  district = await staffOf("ca-860");
  set.lines.SX.forEach((_, index) => index % 5 && set.change("SX", index + 1, { SX04: "ZZ" }));
  for (const line of EDGES) set.change("SX", line, { SX03: "12.5" });
  set.change("SB", 300, { SB31: "Éloïse", SB32: "Xu" });
  id = await send(district, { windowId: window.id, files: set.files() });
  const { currentResultId } = await db().submission.findUniqueOrThrow({ where: { id } });
  findings = await storedFindings(currentResultId);
  enrollments = (await storedRecords(currentResultId)).filter(({ record }) => record === "SX");
});

/** Every key, read forwards. Reading backwards from the last page must give the same. */
async function readBothWays(read, keysOf) {
  const pages = [await read({ pageSize: PAGE_SIZE })];
  while (pages.at(-1).next !== null) pages.push(await read({ pageSize: PAGE_SIZE, after: pages.at(-1).next }));
  const backwards = [pages.at(-1)];
  while (backwards[0].previous !== null)
    backwards.unshift(await read({ pageSize: PAGE_SIZE, before: backwards[0].previous }));
  expect(backwards.flatMap(keysOf)).toEqual(pages.flatMap(keysOf));
  return pages.flatMap(keysOf);
}

test.each([
  [{}, () => true],
  [{ edit: "SX03-value" }, ({ edit }) => edit === "SX03-value"],
  [{ college: "862" }, ({ college }) => college === "862"],
  [{ q: "éLOÏSE" }, ({ label }) => label.includes("Éloïse")],
  [{ q: "xu," }, ({ label }) => label.includes("Xu")],
  [{ q: "0150 zz" }, ({ label, message }) => label.includes("0150") && message.includes("ZZ")],
  [{ q: "zz GRADE" }, ({ message }) => message.includes("ZZ") && message.includes("grade")],
  [{ q: "12.5" }, ({ message }) => message.includes("12.5")],
])("findings filtered by %j are those that reading every row would find", async (filter, matches) => {
  const expected = findings.filter(matches).map(({ position }) => position);
  expect(expected).not.toEqual([]);
  const read = (cursor) => listFindings(district, id, { ...filter, ...cursor });
  expect(await readBothWays(read, (page) => page.findings.map(({ position }) => position))).toEqual(expected);
});

test.each([
  [{}, () => true],
  [{ status: "accepted", college: "862" }, ({ rejected, college }) => !rejected && college === "862"],
  [{ status: "rejected" }, ({ rejected }) => rejected],
  [{ q: "xu éloïse" }, ({ label }) => label.includes("Éloïse")],
  [{ refersTo: "XB:4" }, ({ links }) => links.split(" ").includes("XB:4")],
])("records filtered by %j are those that reading every row would find", async (filter, matches) => {
  const expected = enrollments.filter(matches).map(({ ordinal }) => ordinal);
  expect(expected).not.toEqual([]);
  const read = (cursor) => listRecords(district, id, { record: "SX", ...filter, ...cursor });
  expect(await readBothWays(read, (page) => page.records.map(({ ordinal }) => ordinal))).toEqual(expected);
});
