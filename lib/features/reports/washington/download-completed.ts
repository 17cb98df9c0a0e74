import type { z } from "zod";
import { type Actor, notFound, parseInput, Refusal } from "@/lib/access";
import { isWithheld, maskRow, reveal, type View, viewFor } from "@/lib/access/masking";
import type { RecordType, Row } from "@/lib/engine/rules/model";
import { auditDownload, idsQuery, openForDownload, reporterOf } from "@/lib/features/results/downloads/start-download";
import { type OpenedResult, partsOf, resultQuery } from "@/lib/features/results/queries/open-result";
import { readRecords, type ReadRecord } from "@/lib/features/results/read-records";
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
export async function writeCompleted(
  actor: Actor,
  results: readonly OpenedResult[],
  fileName: string,
  isFull: boolean,
  whose: string,
): Promise<TableFile> {
  const file = parseFileName(fileName);
  const isAsked = ({ code }: RecordType): boolean =>
    [ALL_TABLES, code.toLowerCase()].includes(file?.stem.toLowerCase() ?? "");
  const held: RecordType[][] = [];
  for (const open of results) {
    held.push(
      listCompletedTables(open.rules, open)
        .map(({ type }) => type)
        .filter(isAsked),
    );
  }
  const codes = [...new Set(held.flat().map(({ code }) => code))];
  if (!file || codes.length === 0) throw notFound("table");
  if (file.format === "csv" && codes.length > 1) {
    throw new Refusal("invalid", "A CSV file holds one table. Name a table, or ask for all.zip or all.xlsx.");
  }
  if (results.some(({ opened }) => opened.submission.prunedAt))
    throw new Refusal("conflict", "This version's records are no longer kept. Its totals remain.");

  const what = codes.length === 1 ? codes[0] : results[0].opened.submission.window.collection;
  const views: View[] = [];
  for (const open of results) {
    views.push(isFull ? await reveal(actor, "export", open, `the completed ${what}`) : viewFor(actor, "export"));
    await auditDownload(actor, open, "tables");
  }
  const tables = codes.map((code) => {
    const types = held.map((own) => own.find((type) => type.code === code));
    async function* rows(): AsyncIterable<Row> {
      for (const [index, type] of types.entries()) if (type) yield* rowsOf(results[index], type, views[index], isFull);
    }
    // Results may have been judged by different rule sets, one with columns that another lacks.
    const found = types.filter((type) => type !== undefined);
    const elements = new Map(found.flatMap((type) => type.elements).map((element) => [element.id, element]));
    return { type: { ...found[0], elements: [...elements.values()] }, rows: rows() };
  });
  return writeTables(`${what}-${whose}${isFull ? "-full" : ""}`, file.format, tables);
}

export async function downloadCompleted(
  actor: Actor,
  id: string,
  fileName: string,
  input: z.input<typeof completedQuery> = {},
): Promise<TableFile> {
  const query = parseInput(completedQuery, input);
  const open = await openForDownload(actor, id, query);
  const { version, window } = open.opened.submission;
  return writeCompleted(
    actor,
    [open],
    fileName,
    query.ids === "full",
    `${reporterOf(open)}-${window.term}-v${version}`,
  );
}
