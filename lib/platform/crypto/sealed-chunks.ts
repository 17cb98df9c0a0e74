import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { LRUCache } from "lru-cache";
import { masterKey, type MasterKey } from "@/lib/platform/config/keys";

/** Where a chunk belongs. It opens nowhere else, so chunks cannot be swapped or reordered unnoticed. */
export interface ChunkPlace {
  originalId: string;
  position: number;
}

// A sealed chunk is: format, nonce, tag, then the deflated bytes under AES-256-GCM.
const FORMAT = 1;
const NONCE_END = 13;
const TAG_END = 29;
const PIECE_BYTES = 256 * 1024;

// A chunk is read several times for each time that it is written, and inflating is the quickest that Node offers.
const compress = promisify(zlib.deflateRaw);
const decompress = promisify(zlib.inflateRaw);
const level = zlib.constants.Z_BEST_SPEED;

export async function sealChunk(bytes: Uint8Array, place: ChunkPlace): Promise<Buffer> {
  return encrypt(await compress(bytes, { level, chunkSize: roomFor(bytes) }), place, keyOfChunk(place));
}

/** `length` is the size expected, which saves growing the result piece by piece. */
export async function openChunk(sealed: Uint8Array, place: ChunkPlace, length = 0): Promise<Buffer> {
  return decompress(decrypt(sealed, place, masterKey()), { chunkSize: length + zlib.constants.Z_MIN_CHUNK });
}

/** The same, a piece at a time and a few ahead. */
export function openChunkInPieces(sealed: Uint8Array, place: ChunkPlace): AsyncIterable<Buffer> {
  const options = { chunkSize: PIECE_BYTES, readableHighWaterMark: 2 * PIECE_BYTES };
  return zlib.createInflateRaw(options).end(decrypt(sealed, place, masterKey()));
}

/** For values so small that the thread pool would cost more than the work. */
export function sealChunkSync(bytes: Uint8Array, place: ChunkPlace): Buffer {
  return sealChunkWith(keyOfChunk(place), bytes, place);
}

/** For a thread that is given only the key of the chunk's place. */
export function sealChunkWith(key: Uint8Array, bytes: Uint8Array, place: ChunkPlace): Buffer {
  return encrypt(zlib.deflateRawSync(bytes, { level, chunkSize: roomFor(bytes) }), place, key);
}

export function openChunkSync(sealed: Uint8Array, place: ChunkPlace): Buffer {
  return zlib.inflateRawSync(decrypt(sealed, place, masterKey()));
}

export function resealChunk(sealed: Uint8Array, place: ChunkPlace, from: MasterKey, to: MasterKey): Buffer {
  return encrypt(decrypt(sealed, place, from), place, keyOfChunk(place, to));
}

/** Room for the usual result. Much more than that, for each of thousands of blocks, keeps the collector busy. */
function roomFor(bytes: Uint8Array): number {
  return (bytes.length >> 2) + zlib.constants.Z_MIN_CHUNK;
}

function encrypt(compressed: Buffer, place: ChunkPlace, key: Uint8Array): Buffer {
  const nonce = randomBytes(NONCE_END - 1);
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(labelOf(place));
  const body = [cipher.update(compressed), cipher.final()];
  return Buffer.concat([Buffer.of(FORMAT), nonce, cipher.getAuthTag(), ...body]);
}

function decrypt(sealed: Uint8Array, place: ChunkPlace, master: MasterKey): Buffer {
  try {
    if (sealed[0] !== FORMAT) throw new Error(`Unknown format ${sealed[0]}.`);
    const decipher = createDecipheriv("aes-256-gcm", keyOfChunk(place, master), sealed.subarray(1, NONCE_END), {
      authTagLength: 16,
    });
    decipher.setAAD(labelOf(place)).setAuthTag(sealed.subarray(NONCE_END, TAG_END));
    const compressed = decipher.update(sealed.subarray(TAG_END));
    decipher.final();
    return compressed;
  } catch (cause) {
    throw new Error(`Chunk ${place.position} of a stored file is damaged, or was sealed with another key.`, { cause });
  }
}

/** Deriving a key takes as long as encrypting a block. */
const keys = new LRUCache<string, { master: MasterKey; key: Buffer }>({ max: 64 });

/** A key for each original keeps the number of random nonces under any one key small. */
export function keyOfChunk({ originalId }: ChunkPlace, master = masterKey()): Buffer {
  const known = keys.get(originalId);
  if (known?.master === master) return known.key;
  const key = Buffer.from(hkdfSync("sha256", master.derive("original"), "", originalId, 32));
  keys.set(originalId, { master, key });
  return key;
}

function labelOf({ originalId, position }: ChunkPlace): Buffer {
  return Buffer.from(`${FORMAT}/${originalId}/${position}`);
}
