import { sheetsOf } from "@/lib/engine/spreadsheet/testing/sheets-of";
import { downloadFindingsCsv } from "../../downloads/download-findings-csv";
import { downloadRecordsCsv } from "../../downloads/download-records-csv";
import { downloadWorkbook } from "../../downloads/download-workbook";
import { getRecord } from "../get-record";
import { getSummary } from "../get-summary";
import { listFindings } from "../list-findings";
import { listRecords } from "../list-records";
import { revealRecord } from "../reveal-record";

async function everyPage(read) {
  const pages = [await read({})];
  while (pages.at(-1).next) pages.push(await read({ after: pages.at(-1).next }));
  return pages;
}

function unlessForbidden(error) {
  if (error.kind !== "forbidden") throw error;
  return null;
}

/** All that a person can get out of a submission's records and findings. */
export async function readEverything(actor, id) {
  const summary = await getSummary(actor, id);
  const records = [];
  for (const record of Object.keys(summary.records)) {
    for (const page of await everyPage((cursor) => listRecords(actor, id, { record, ...cursor }))) {
      for (const entry of page.records) {
        const [shown, revealed] = await Promise.all([
          getRecord(actor, id, entry),
          revealRecord(actor, id, entry).catch(unlessForbidden),
        ]);
        records.push({ entry, shown, revealed });
      }
    }
  }
  return {
    summary,
    recordsCsv: await Promise.all(
      Object.keys(summary.records).map(async (record) =>
        new Response((await downloadRecordsCsv(actor, id, { record, ids: "full" })).body).text(),
      ),
    ),
    records,
    findings: await everyPage((cursor) => listFindings(actor, id, cursor)),
    csv: await new Response((await downloadFindingsCsv(actor, id, { ids: "full" })).body).text(),
    workbook: await sheetsOf((await downloadWorkbook(actor, id, { ids: "full" })).body),
  };
}

/** How many records and findings a search finds. */
export async function countMatches(actor, id, q) {
  const lists = await Promise.all(["SB", "SX", "SG"].map((record) => listRecords(actor, id, { record, q })));
  return lists.flatMap(({ records }) => records).length + (await listFindings(actor, id, { q })).findings.length;
}
