import { LRUCache } from "lru-cache";
import { pool } from "@/lib/platform/db/client";
import { BLOCK_ROWS, firstOf, INDEX_ROWS } from "./lists";
import { openBlock } from "./sealed-block";

/** Gives the bytes that hold a block's entry, and which entry of them it is. */
export type Index = (first: number) => { bytes: Buffer; entry: number } | undefined;

/** The filters of a million rows take 10 MB, and their people 4 MB. */
const CACHED_BYTES = 48_000_000;

// Next loads this module several times in one process, and the limit is for all the copies.
const shared = globalThis as { termgateIndexes?: LRUCache<string, Buffer> };

/** Opened blocks are cached under their random nonce, so the cache cannot go stale. */
export async function readIndex(resultId: number, list: string): Promise<Index> {
  const cache = (shared.termgateIndexes ??= new LRUCache({
    maxSize: CACHED_BYTES,
    sizeCalculation: (bytes) => bytes.length,
  }));
  const NONCE = "encode(substring(sealed FOR 13), 'hex') AS nonce";
  const { rows: heads } = await pool().query<{ first: number; nonce: string }>(
    `SELECT first, ${NONCE} FROM "SealedBlock" WHERE "resultId" = $1 AND list = $2`,
    [resultId, list],
  );
  const opened = new Map(heads.map(({ first, nonce }) => [first, cache.get(nonce)]));
  const missing = heads.filter(({ first }) => !opened.get(first)).map(({ first }) => first);
  if (missing.length > 0) {
    const { rows } = await pool().query<{ first: number; nonce: string; sealed: Buffer }>(
      `SELECT first, ${NONCE}, sealed FROM "SealedBlock" WHERE "resultId" = $1 AND list = $2 AND first = ANY ($3)`,
      [resultId, list, missing],
    );
    await Promise.all(
      rows.map(async ({ first, nonce, sealed }) => {
        // Copied, since what is inflated keeps hold of a larger buffer.
        const bytes = Buffer.from(await openBlock(sealed, { resultId, list, first }));
        opened.set(first, bytes);
        cache.set(nonce, bytes);
      }),
    );
  }
  return (first) => {
    const bytes = opened.get(firstOf(first, INDEX_ROWS));
    return bytes && { bytes, entry: (first % INDEX_ROWS) / BLOCK_ROWS };
  };
}
