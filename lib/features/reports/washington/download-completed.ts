import type { z } from "zod";
import { type Actor, notFound, parseInput, Refusal } from "@/lib/access";
import { isWithheld, maskRow, reveal, type View, viewFor } from "@/lib/access/masking";
import type { RecordType, Row } from "@/lib/engine/rules/model";
import { auditDownload, idsQuery, openForDownload, reporterOf } from "@/lib/features/results/downloads/start-download";
import { type OpenedResult, partsOf, resultQuery } from "@/lib/features/results/queries/open-result";
import { readRecords, type ReadRecord } from "@/lib/features/results/read-records";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { listCompletedTables } from "./list-completed-tables";
import { restoreIdentifiers } from "./restore-identifiers";
import { parseFileName, type TableFile, writeTables } from "@/lib/states/washington/completed/table-files";

export const completedQuery = resultQuery.extend(idsQuery.shape);

/** The stem that asks for every table at once. */
export const ALL_TABLES = "all";

async function* completedRecords(open: OpenedResult, type: RecordType, view: View): AsyncIterable<ReadRecord> {
  for await (const batch of readRecords(partsOf(open), type)) {
    yield* batch.filter((record) => !record.leftOut && !isWithheld(view, record));
  }
}

async function* rowsOf(open: OpenedResult, type: RecordType, view: View, isFull: boolean): AsyncIterable<Row> {
  const stored = completedRecords(open, type, view);
  if (isFull) for await (const row of restoreIdentifiers(open.result.id, stored)) yield maskRow(view, type, row);
  else for await (const { row } of stored) yield maskRow(view, type, row);
}

/** `fileName` is a table or "all", with the format as its extension: "tblStudent.csv", "all.xlsx", "all.zip". */
export async function downloadCompleted(
  actor: Actor,
  id: string,
  fileName: string,
  input: z.input<typeof completedQuery> = {},
): Promise<TableFile> {
  const query = parseInput(completedQuery, input);
  const open = await openForDownload(actor, id, query);
  const rules = await rulesOfResult(open.result);
  const file = parseFileName(fileName);
  const types = listCompletedTables(rules, open)
    .map(({ type }) => type)
    .filter(({ code }) => file?.stem === ALL_TABLES || file?.stem.toLowerCase() === code.toLowerCase());
  if (!file || types.length === 0) throw notFound("table");
  if (file.format === "csv" && types.length > 1) {
    throw new Refusal("invalid", "A CSV file holds one table. Name a table, or ask for all.zip or all.xlsx.");
  }
  const { prunedAt, version, window } = open.opened.submission;
  if (prunedAt) throw new Refusal("conflict", "This version's records are no longer kept. Its totals remain.");

  const isFull = query.ids === "full";
  const what = types.length === 1 ? types[0].code : window.collection;
  const view = isFull ? await reveal(actor, "export", open, `the completed ${what}`) : viewFor(actor, "export");
  await auditDownload(actor, open, "tables");
  const stem = `${what}-${reporterOf(open)}-${window.term}-v${version}${isFull ? "-full" : ""}`;
  return writeTables(
    stem,
    file.format,
    types.map((type) => ({ type, rows: rowsOf(open, type, view, isFull) })),
  );
}
