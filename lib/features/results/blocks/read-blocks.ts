import { pool } from "@/lib/platform/db/client";
import { BloomFilter, FILTER_BYTES } from "./bloom-filter";
import { BLOCK_ROWS, firstOf, type List } from "./lists";
import { PackedRows } from "./packed-rows";
import { readIndex } from "./read-index";
import { openBlock } from "./sealed-block";

/** Some rows of a list. `matches` decides which; the rest only saves reading blocks that hold none. */
export interface RowQuery<Row> {
  resultId: number;
  list: List<Row>;
  /** Only the blocks that start at or past `atLeast`, and before `below`. */
  atLeast?: number;
  below?: number;
  /** A block needs one tag from each of these. */
  tags?: readonly (readonly string[] | undefined)[];
  /** In lower case. */
  words?: readonly string[];
  tokens?: readonly string[];
  /** False rules out a whole block, by a test that is quicker than asking each row. */
  mayMatch?(block: PackedRows<Row>): boolean;
  matches?(row: Row): boolean;
}

/** Rows whose key lies beyond `from`, nearest first. */
export interface Seek {
  from: number;
  backwards: boolean;
  limit: number;
}

/** A page needs a block or two and a download needs all, so each fetch takes twice as many, up to this. */
const MOST_BLOCKS_AT_ONCE = 32;

/** The blocks that may hold a matching row, each by its first key, in order. */
export async function listBlocks<Row>(query: RowQuery<Row>): Promise<number[]> {
  const { resultId, list, atLeast = -(2 ** 31), below = 2 ** 31, words = [], tokens = [] } = query;
  const tags = (query.tags ?? []).filter((choices) => choices !== undefined);
  const { rows } = await pool().query<{ firsts: number[] | null }>(
    `SELECT json_agg(first ORDER BY first) AS firsts FROM "SealedBlock"
     WHERE "resultId" = $1 AND list = $2 AND first >= $3::bigint AND first < $4::bigint
       ${tags.map((_, index) => `AND tags && $${index + 5}`).join(" ")}`,
    [resultId, list.name, atLeast, below, ...tags],
  );
  const firsts = rows[0].firsts ?? [];
  if (words.length + tokens.length === 0) return firsts;

  const wanted = new BloomFilter();
  // Beyond ASCII, a letter's two cases may not take the same bytes.
  wanted.addWords(Buffer.from(words.join(" ").replace(/[^\0-\u024f]/g, " ")));
  wanted.addTokens(Buffer.from(tokens.join(" ")));
  const mayHold = wanted.matcher();
  const filters = await readIndex(resultId, `${list.name}/words`);
  return firsts.filter((first) => {
    const found = filters(first);
    return !found || mayHold(found.bytes, found.entry * FILTER_BYTES);
  });
}

export async function* readBlocks<Row>(
  query: RowQuery<Row>,
  firsts: readonly number[],
): AsyncIterable<PackedRows<Row>> {
  let ahead: Promise<Promise<Buffer>[]> | undefined;
  for (let at = 0, count = 2; at < firsts.length; count = Math.min(2 * count, MOST_BLOCKS_AT_ONCE)) {
    const fetching = ahead ?? fetchBlocks(query, firsts.slice(at, at + count));
    at += count;
    // Whoever has read this far is likely to go on.
    const goesOn = count === MOST_BLOCKS_AT_ONCE && at < firsts.length;
    ahead = goesOn ? fetchBlocks(query, firsts.slice(at, at + count)) : undefined;
    ahead?.catch(() => {});
    for (const block of await fetching) yield new PackedRows<Row>(await block);
  }
}

/** Gives them in the order wanted, as they are being opened. */
async function fetchBlocks<Row>({ resultId, list }: RowQuery<Row>, wanted: number[]): Promise<Promise<Buffer>[]> {
  const { rows } = await pool().query<{ first: number; sealed: Buffer }>(
    `SELECT first, sealed FROM "SealedBlock" WHERE "resultId" = $1 AND list = $2 AND first = ANY ($3)`,
    [resultId, list.name, wanted],
  );
  if (rows.length < wanted.length) throw new Error("A result's records were removed while they were being read.");
  rows.sort((a, b) => wanted.indexOf(a.first) - wanted.indexOf(b.first));
  const opening = rows.map(({ first, sealed }) => openBlock(sealed, { resultId, list: list.name, first }));
  for (const block of opening) block.catch(() => {});
  return opening;
}

/** Every matching row in order, a block's at a time. */
export async function* streamRows<Row>(query: RowQuery<Row>, firsts?: readonly number[]): AsyncIterable<Row[]> {
  for await (const block of readBlocks(query, firsts ?? (await listBlocks(query)))) {
    const rows = mayHoldWords(block, query) && (query.mayMatch?.(block) ?? true) ? block.filter(query.matches) : [];
    if (rows.length > 0) yield rows;
  }
}

export async function seekRows<Row>(query: RowQuery<Row>, { from, backwards, limit }: Seek): Promise<Row[]> {
  const isBeyond = (key: number): boolean => (backwards ? key < from : key > from);
  const firsts = await listBlocks({
    ...query,
    ...(backwards ? { below: from } : { atLeast: firstOf(from + 1, BLOCK_ROWS) }),
  });
  const matches = (row: Row): boolean => isBeyond(row[query.list.key] as number) && (query.matches?.(row) ?? true);
  const found: Row[] = [];
  for await (const rows of streamRows({ ...query, matches }, backwards ? firsts.reverse() : firsts)) {
    found.push(...(backwards ? rows.reverse() : rows));
    if (found.length >= limit) break;
  }
  return found.slice(0, limit);
}

/** The matching rows that have these keys, in the list's order. */
export async function findRows<Row>(query: RowQuery<Row>, keys: readonly number[]): Promise<Row[]> {
  if (keys.length === 0) return [];
  const blocks = new Set(keys.map((key) => firstOf(key, BLOCK_ROWS)));
  const wanted = new Set(keys);
  const matches = (row: Row): boolean => wanted.has(row[query.list.key] as number) && (query.matches?.(row) ?? true);
  const sorted = [...blocks].sort((a, b) => a - b);
  const within = await listBlocks({ ...query, atLeast: sorted[0], below: sorted.at(-1)! + 1 });
  const firsts = within.filter((first) => blocks.has(first));
  return collect(streamRows({ ...query, matches }, firsts));
}

export async function collect<Row>(batches: AsyncIterable<Row[]>): Promise<Row[]> {
  const all: Row[] = [];
  for await (const rows of batches) all.push(...rows);
  return all;
}

/** Much quicker than asking each row. */
function mayHoldWords<Row>(block: PackedRows<Row>, { list, words = [] }: RowQuery<Row>): boolean {
  if (words.length === 0) return true;
  const texts = list.words.map((column) => block.bytesOf(column).toString().toLowerCase());
  const holders = words.map((word) =>
    list.words.filter((column, at) => texts[at].includes(block.written(column, word))),
  );
  if (holders.some(({ length }) => length === 0)) return false;
  // Words that only one column has must share one of its values.
  return list.words.every((column) => {
    const own = words.filter((_, at) => holders[at].length === 1 && holders[at][0] === column);
    const values = own.length > 1 ? block.distinct(column) : undefined;
    return values?.some((value) => own.every((word) => String(value).toLowerCase().includes(word))) ?? true;
  });
}
