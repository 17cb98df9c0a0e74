import { z } from "zod";
import type { Seek } from "../blocks/read-blocks";

export const PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 5000;
const cursor = z.coerce.number().pipe(z.int32()).optional();

/** Pages are found by key, not by offset, so that the last of a million rows comes as quickly as the first. */
export const cursorQuery = z.object({
  after: cursor.describe("The `next` of the page before."),
  before: cursor.describe("The `previous` of the page after."),
  pageSize: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(PAGE_SIZE),
});

export type CursorQuery = z.output<typeof cursorQuery>;

export interface Cursors {
  next: number | null;
  previous: number | null;
}

const BEFORE_ALL = -(2 ** 31);

export async function readPage<Row>(
  { after, before, pageSize }: CursorQuery,
  keyOf: (row: Row) => number,
  select: (seek: Seek) => Promise<Row[]>,
): Promise<Cursors & { rows: Row[] }> {
  const backwards = before !== undefined;
  const found = await select({ from: before ?? after ?? BEFORE_ALL, backwards, limit: pageSize + 1 });
  const more = found.length > pageSize;
  const rows = backwards ? found.slice(0, pageSize).reverse() : found.slice(0, pageSize);
  if (rows.length === 0) return { rows, next: null, previous: null };
  return {
    rows,
    next: backwards || more ? keyOf(rows[rows.length - 1]) : null,
    previous: (backwards ? more : after !== undefined) ? keyOf(rows[0]) : null,
  };
}

export function isOnlyPage({ after, before }: CursorQuery, { next }: Cursors): boolean {
  return after === undefined && before === undefined && next === null;
}
