import { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import {
  canSearch,
  isWithheld,
  maskedFilter,
  showsLink,
  resultViewFor,
  type Purpose,
  type ResultView,
} from "@/lib/access/masking";
import type { RecordRow } from "../blocks/lists";
import { seekRows, type RowQuery } from "../blocks/read-blocks";
import { recordsOf } from "../read-records";
import { cursorQuery, isOnlyPage, readPage, type Cursors } from "./cursor-page";
import { openResult, partsOf, resultQuery, type OpenedResult } from "./open-result";
import { addCounts, recordCodesOf } from "./record-counts";
import { describeEntry, type RecordEntry } from "./record-entry";
import { holdsWords, searchWords } from "./search-text";

export const recordsQuery = resultQuery.extend({
  record: z.string().max(100).optional().describe("A record code or table name. Left out, the set's first."),
  status: z.enum(["accepted", "rejected"]).optional(),
  refersTo: z
    .string()
    .regex(/^\w+:\d+$/)
    .optional()
    .describe('Only records that refer to this one, given as code and ordinal: "XB:4".'),
  q: z.string().max(200).optional().describe("Words to find in the label."),
  ...cursorQuery.shape,
});

type RecordsQuery = z.output<typeof recordsQuery>;

export interface RecordsPage extends Cursors {
  /** The record code that was listed. */
  record: string | null;
  records: RecordEntry[];
  /** Of every page. Null for a search with more than one page. */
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
  const counts = addCounts(open?.chosen.map(({ records }) => records) ?? []);
  const record = query.record ?? (open && recordCodesOf(open.rules, counts)[0]) ?? null;
  const { read = 0, rejected = 0 } = counts[record ?? ""] ?? {};
  const counted = { all: read, accepted: read - rejected, rejected }[query.status ?? "all"];
  if (!open || !record || !counted) return { record, records: [], total: 0, next: null, previous: null };

  const view = resultViewFor(actor, purpose, open);
  refuseMaskedFilters(view, record, query);
  const { rows, ...cursors } = await readPage<RecordRow>(
    query,
    ({ ordinal }) => ordinal,
    (seek) => seekRows(selectRecords(view, open, record, query), seek),
  );
  return {
    record,
    records: rows.map((row) => describeEntry(view, open, row)),
    total: query.q || query.refersTo ? (isOnlyPage(query, cursors) ? rows.length : null) : counted,
    ...cursors,
  };
}

function refuseMaskedFilters(view: ResultView, record: string, { q, refersTo }: RecordsQuery): void {
  if (searchWords(q).length > 0 && !canSearch(view, [record])) throw maskedFilter("q");
  if (refersTo && !showsLink(view, record, refersTo.split(":")[0])) throw maskedFilter("refersTo");
}

function selectRecords(view: ResultView, open: OpenedResult, record: string, query: RecordsQuery): RowQuery<RecordRow> {
  const { status, refersTo } = query;
  const words = searchWords(query.q);
  const all = recordsOf(partsOf(open), record, status && status === "rejected");
  if (!refersTo && words.length === 0) return all;
  return {
    ...all,
    words,
    tokens: refersTo ? [refersTo] : [],
    matches: (row) =>
      all.matches(row) &&
      !isWithheld(view, row) &&
      (!refersTo || ` ${row.links} `.includes(` ${refersTo} `)) &&
      holdsWords(row.label, words),
  };
}
