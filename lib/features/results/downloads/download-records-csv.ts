import type { z } from "zod";
import { can, notFound, parseInput, Refusal, type Actor } from "@/lib/access";
import { isWithheld, resultViewFor } from "@/lib/access/masking";
import { csvStream, type Cell } from "@/lib/engine/spreadsheet";
import { streamRows } from "../blocks/read-blocks";
import { describeEntry } from "../queries/record-entry";
import { maskedRowReader, recordFilter, selectRecords, type RecordSelection } from "../queries/select-records";
import { idsQuery, openForDownload, startExport, type Download, type Export } from "./start-download";

export const recordsCsvQuery = recordFilter.extend(idsQuery.shape);

export async function downloadRecordsCsv(
  actor: Actor,
  id: string,
  input: z.input<typeof recordsCsvQuery> = {},
): Promise<Download> {
  const query = parseInput(recordsCsvQuery, input);
  const open = await openForDownload(actor, id, query);
  const selection = await selectRecords(resultViewFor(actor, "export", open), open, query);
  if (!selection || !open.chosen.some(({ records }) => Object.hasOwn(records, selection.record))) {
    throw notFound("record type");
  }
  const whose = `the ${selection.record} records${query.edit ? ` of ${query.edit}` : ""}`;
  const started = await startExport(actor, open, "records", query.ids === "full" && whose);
  return { name: `${started.stem}.csv`, body: csvStream(recordRows(started, selection)) };
}

/** False for a filter that works on a page, but would look at values that this person may not download. */
export async function canDownloadRecords(
  actor: Actor,
  id: string,
  input: z.input<typeof recordFilter>,
): Promise<boolean> {
  if (can(actor, "confidential:export")) return true;
  const filter = parseInput(recordFilter, input);
  const open = await openForDownload(actor, id, filter);
  return selectRecords(resultViewFor(actor, "export", open), open, filter).then(Boolean, (error: unknown) => {
    if (error instanceof Refusal) return false;
    throw error;
  });
}

/** The headings, then a row for each record. Its elements stay masked even with full ids, which have their own column. */
async function* recordRows({ open, view, fullIds }: Export, { type, query }: RecordSelection): AsyncIterable<Cell[]> {
  const withId = (id: Cell): Cell[] => (fullIds ? [id] : []);
  const elements = type?.elements.flatMap(({ id, unused }) => (unused ? [] : id)) ?? [];
  const rowOf = type && maskedRowReader(view, type, elements);
  yield ["Status", "College", "File", "Line", "Record", ...withId("Full id"), "About", "Findings", ...elements];
  for await (const rows of streamRows(query)) {
    for (const row of rows) {
      const { rejected, college, file, line, record, label, findingCount } = describeEntry(view, open, row);
      const [status, values] = [rejected ? "rejected" : "accepted", rowOf?.(row)];
      const person = withId(isWithheld(view, row) ? null : row.person);
      yield [
        status,
        college,
        file,
        line,
        record,
        ...person,
        label,
        findingCount,
        ...elements.map((id) => values?.[id]),
      ];
    }
  }
}
