import { beforeAll, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { downloadFindingsCsv } from "../downloads/download-findings-csv";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { getRecord } from "./get-record";
import { getSummary } from "./get-summary";
import { listFindings } from "./list-findings";
import { listRecords } from "./list-records";
import { send } from "./testing/send";

const TABLES = {
  tblStudent: [
    "SID,ORGCODE,Period,SNAPSHOT_YRQ,NAME,BIRTH_DATE,ETHNICITY",
    "00912345001,080,1,C672,Ana Rivera,1990-02-31,4",
    "00912345002,080,1,C672,Bo Chen,1991-03-04,6",
  ],
  tblBarriers: ["SID,ORGCODE,Period,SNAPSHOT_YRQ,MigrantID", "00912345001,080,1,C672,2", "00912345002,080,1,C672,1"],
  tlkpEthnicity: ["ETHNICITY,ETHNICITYNAME", "4,Hispanic", "6,White"],
  tlkpMigrantCodes: ["MigrantID,MigrantDesc", "1,Not a migrant", "2,Migrant farmworker"],
};
const forbidden = { kind: "forbidden" };
const codesOf = (entries) => entries.map(({ record }) => record).sort();

let id, state, permitted;

beforeAll(async () => {
  const window = await openTestWindow({ collection: "wa-wabers", term: "C672" });
  const files = Object.entries(TABLES).map(([name, lines]) => ({
    name: `${name}.csv`,
    bytes: Buffer.from(lines.join("\n")),
  }));
  id = await send(await staffOf("wa-080"), { windowId: window.id, files });
  [state, permitted] = [await reviewer(), await reviewer({ canExportConfidential: true })];
});

test.each(["1990-02-31", "1990-02-30", "Rivera"])(
  "a search of masked findings for %s is refused, whether or not it would match",
  async (q) => {
    await expect(listFindings(state, id, { q }, "export")).rejects.toMatchObject(forbidden);
    await expect(downloadFindingsCsv(state, id, { q })).rejects.toMatchObject(forbidden);
  },
);

test("findings are searched wherever their text is shown", async () => {
  const q = "1990-02-31";
  const found = { findings: [{ edit: "tblStudent-BIRTH_DATE-value", line: 2 }] };
  expect(await listFindings(state, id, { q }, "page")).toMatchObject(found);
  expect(await listFindings(permitted, id, { q }, "export")).toMatchObject(found);
  expect(await new Response((await downloadFindingsCsv(permitted, id, { q })).body).text()).toContain(q);
});

test.each([
  { record: "tblStudent", q: "Rivera" },
  { record: "tblStudent", element: "ETHNICITY", value: "4" },
  { record: "tblStudent", refersTo: "tlkpEthnicity:1" },
  { record: "tblBarriers", refersTo: "tlkpMigrantCodes:2" },
])("records are picked by %j only where that value is shown", async (query) => {
  await expect(listRecords(state, id, query, "export")).rejects.toMatchObject(forbidden);
  expect((await listRecords(state, id, query, "page")).records).toMatchObject([{ line: 2 }]);
  expect((await listRecords(permitted, id, query, "export")).records).toMatchObject([{ line: 2 }]);
});

test("a finding's values and its edit's tally are masked whenever its message is", async () => {
  const read = async (actor) =>
    JSON.stringify([await listFindings(actor, id, {}, "export"), await getSummary(actor, id, {}, "export")]);
  expect(await read(state)).not.toContain("1990-02-31");
  expect((await read(permitted)).match(/"values":\{"BIRTH_DATE":"1990-02-31"\}/g)).toHaveLength(2);
});

test("what is not masked can still pick findings and records", async () => {
  const totalOf = async (query) => (await listRecords(state, id, query, "export")).total;
  expect(await totalOf({ record: "tlkpMigrantCodes", q: "2" })).toBe(1);
  expect(await totalOf({ record: "tblBarriers", refersTo: "tblStudent:2" })).toBe(1);
  expect((await listFindings(state, id, { element: "BIRTH_DATE" }, "export")).findings).toMatchObject([{ line: 2 }]);
});

test("a record does not name the lookup row of a masked code", async () => {
  const linked = async (actor, record) =>
    codesOf((await getRecord(actor, id, { record, ordinal: 1 }, "export")).refersTo);
  expect(await linked(permitted, "tblBarriers")).toEqual(["tblStudent", "tlkpMigrantCodes"]);
  expect(await linked(permitted, "tblStudent")).toContain("tlkpEthnicity");
  expect(await linked(state, "tblBarriers")).toEqual(["tblStudent"]);
  expect(await linked(state, "tblStudent")).not.toContain("tlkpEthnicity");
});
