import { Prisma } from "@/lib/platform/db/generated/client";
import { BLOCK_ROWS, firstOfBlock } from "../storing/blocks/block";
import { BloomFilter } from "../storing/blocks/bloom-filter";
import type { Seek } from "./cursor-page";
import { beyond, direction, queryInOrder } from "./query-in-order";

/** What a block must have for any of its rows to match. */
export interface BlockFilter {
  resultId: number;
  list: string;
  /** It needs one tag from each of these. */
  tags: string[][];
  words: string[];
  link?: string;
}

export interface RowQuery {
  /** "SELECT ... FROM ...", with the key among its columns. */
  select: Prisma.Sql;
  key: Prisma.Sql;
  /** These decide what matches. The blocks only save reading rows that cannot. */
  conditions: Prisma.Sql[];
}

/** The nearest matching rows, read from the blocks that may hold some, in order, until there are enough. */
export function readBlocks<Row>(
  filter: BlockFilter,
  seek: Seek,
  { select, key, conditions }: RowQuery,
): Promise<Row[]> {
  const inBlock = Prisma.sql`"resultId" = ${filter.resultId} AND ${key} BETWEEN block.first AND block.first + ${BLOCK_ROWS - 1}::int`;
  // "+ 0" keeps the cursor out of the index's search, which would otherwise start there for every block.
  const pastCursor = Prisma.sql`${key} + 0 ${beyond(seek)} ${seek.from}`;
  return queryInOrder(Prisma.sql`
    SELECT found.*
    FROM (SELECT first FROM "Block" WHERE ${blocksOf(filter, seek)} ORDER BY first ${direction(seek)} OFFSET 0) block,
    LATERAL (${select} WHERE ${Prisma.join([inBlock, pastCursor, ...conditions], " AND ")} ORDER BY ${key} OFFSET 0) found
    ORDER BY block.first ${direction(seek)}, found.${key} ${direction(seek)} LIMIT ${seek.limit}`);
}

function blocksOf({ resultId, list, tags, words, link = "" }: BlockFilter, seek: Seek): Prisma.Sql {
  const wanted = new BloomFilter();
  for (const word of words) wanted.addWords(word);
  wanted.addLinks(link);
  return Prisma.join(
    [
      Prisma.sql`"resultId" = ${resultId} AND list = ${list}`,
      seek.backwards ? Prisma.sql`first < ${seek.from}` : Prisma.sql`first >= ${firstOfBlock(seek.from)}`,
      ...tags.map((choices) => Prisma.sql`tags && ${choices}::text[]`),
      ...wanted.bits().map((bit) => Prisma.sql`get_bit(signature, ${bit}::int) IS DISTINCT FROM 0`),
    ],
    " AND ",
  );
}
