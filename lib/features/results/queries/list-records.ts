import type { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { resultViewFor, type Purpose } from "@/lib/access/masking";
import type { RecordRow } from "../blocks/lists";
import { seekRows } from "../blocks/read-blocks";
import { cursorQuery, isOnlyPage, readPage, type Cursors } from "./cursor-page";
import { openResult } from "./open-result";
import { describeEntry, type RecordEntry } from "./record-entry";
import { maskedRowReader, recordFilter, selectRecords } from "./select-records";

export const recordsQuery = recordFilter.extend(cursorQuery.shape);

export interface ListedRecord extends RecordEntry {
  /** Of the elements that the filter looked at, masked. */
  values: Record<string, string>;
}

export interface RecordsPage extends Cursors {
  /** The record code that was listed. */
  record: string | null;
  records: ListedRecord[];
  /** Of every page. Null where counting would mean reading every record, as for a search with more than one page. */
  total: number | null;
}

export async function listRecords(
  actor: Actor,
  id: string,
  input: z.input<typeof recordsQuery> = {},
  purpose: Purpose = "page",
): Promise<RecordsPage> {
  const query = parseInput(recordsQuery, input);
  const open = await openResult(actor, id, query);
  const none = { record: query.record ?? null, records: [], total: 0, next: null, previous: null };
  if (!open) return none;
  const view = resultViewFor(actor, purpose, open);
  const selection = await selectRecords(view, open, query);
  if (!selection) return none;

  const { record, type, compared } = selection;
  const { rows, ...cursors } = await readPage<RecordRow>(
    query,
    ({ ordinal }) => ordinal,
    (seek) => seekRows(selection.query, seek),
  );
  const rowOf = type && compared.length > 0 ? maskedRowReader(view, type, compared) : undefined;
  return {
    record,
    records: rows.map((row) => {
      const values = Object.entries(rowOf?.(row) ?? {}).filter(([element]) => compared.includes(element));
      return { ...describeEntry(view, open, row), values: Object.fromEntries(values) };
    }),
    total: selection.total ?? (isOnlyPage(query, cursors) ? rows.length : null),
    ...cursors,
  };
}
