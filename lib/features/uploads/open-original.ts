import { openChunk } from "@/lib/platform/crypto/sealed-chunks";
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

  return { name: nameOf(original), size, read };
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
  const place = { originalId: original.id, position };
  const { rows } = await pool().query<{ sealed: Buffer }>(
    `SELECT sealed FROM "OriginalChunk" WHERE "originalId" = $1 AND position = $2 AND sha256 = coalesce($3, sha256)`,
    [original.id, position, checksum],
  );
  const length = chunkLength(original, position);
  const bytes = rows[0] && (await openChunk(rows[0].sealed, place, length));
  if (bytes?.length !== length) throw new Error(`Chunk ${position} of a stored file is missing.`);
  return bytes;
}
