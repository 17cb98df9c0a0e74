import { openChunk, openChunkInPieces } from "@/lib/platform/crypto/sealed-chunks";
import { pool } from "@/lib/platform/db/client";
import type { Original } from "@/lib/platform/db/generated/client";
import type { InputFile } from "@/lib/engine/intake/types";
import { chunkLength, countChunks } from "./protocol";
import { takeTurn } from "./take-turn";
import { nameOf } from "./file-name";

type StoredFile = Pick<Original, "id" | "sealedName" | "size" | "chunkSize">;

/** The chunk being read, the one before it and the one after. */
const CACHED_CHUNKS = 3;

/** Reads a stored file at any offset, holding a few chunks at a time. It checks no permission. */
export function openOriginal(original: StoredFile): InputFile {
  const { size, chunkSize } = original;
  const cache = new Map<number, Promise<Buffer>>();

  function chunkAt(position: number): Promise<Buffer> {
    const chunk = cache.get(position) ?? loadChunk(original, position);
    // One that was read ahead may never be awaited.
    chunk.catch(() => cache.delete(position));
    cache.delete(position);
    cache.set(position, chunk);
    if (cache.size > CACHED_CHUNKS) cache.delete(cache.keys().next().value!);
    return chunk;
  }

  async function read(offset: number, length: number): Promise<Uint8Array> {
    const end = Math.min(offset + length, size);
    const pieces: Buffer[] = [];
    for (let at = offset; at < end; at += pieces.at(-1)!.length) {
      const position = Math.floor(at / chunkSize);
      const start = position * chunkSize;
      const chunk = chunkAt(position);
      if (end > start + chunkSize / 2 && position + 1 < countChunks(original)) void chunkAt(position + 1);
      pieces.push((await chunk).subarray(at - start, end - start));
    }
    // A set may have many files, and one that has been read through should not go on holding memory.
    if (end === size && size > chunkSize) cache.clear();
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  return { name: nameOf(original), size, read, ...(size > chunkSize && { chunks: () => readPieces(original) }) };
}

/** A whole chunk would live so long that only a full collection could free it, and many would wait for one. */
async function* readPieces(original: StoredFile): AsyncIterable<Buffer> {
  let fetching = fetchSealed(original, 0);
  for (let position = 0; position < countChunks(original); position++) {
    const sealed = await fetching;
    if (position + 1 < countChunks(original)) (fetching = fetchSealed(original, position + 1)).catch(() => {});
    let length = 0;
    for await (const piece of openChunkInPieces(sealed, { originalId: original.id, position })) {
      length += piece.length;
      yield piece;
    }
    if (length !== chunkLength(original, position)) throw missing(position);
  }
}

/** With `checksums`, it fails if a chunk is not the one that was sent with its checksum. */
export async function* readChunks(
  original: StoredFile & Pick<Original, "uploaderId">,
  checksums?: readonly string[],
): AsyncGenerator<Buffer> {
  const load = (position: number): Promise<Buffer> | undefined =>
    position < countChunks(original)
      ? takeTurn(original.uploaderId, () => loadChunk(original, position, checksums?.[position]))
      : undefined;
  for (let position = 0, chunk = load(0); chunk;) {
    const next = load(++position);
    next?.catch(() => {});
    yield await chunk;
    chunk = next;
  }
}

async function loadChunk(original: StoredFile, position: number, checksum?: string): Promise<Buffer> {
  const length = chunkLength(original, position);
  const bytes = await openChunk(
    await fetchSealed(original, position, checksum),
    { originalId: original.id, position },
    length,
  );
  if (bytes.length !== length) throw missing(position);
  return bytes;
}

async function fetchSealed({ id }: StoredFile, position: number, checksum?: string): Promise<Buffer> {
  const { rows } = await pool().query<{ sealed: Buffer }>(
    `SELECT sealed FROM "OriginalChunk" WHERE "originalId" = $1 AND position = $2 AND sha256 = coalesce($3, sha256)`,
    [id, position, checksum],
  );
  if (rows.length === 0) throw missing(position);
  return rows[0].sealed;
}

function missing(position: number): Error {
  return new Error(`Chunk ${position} of a stored file is missing.`);
}
