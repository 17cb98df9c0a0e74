import { createHash } from "node:crypto";
import { notFound, parseInput, Refusal, type Actor } from "@/lib/access";
import { sealChunk } from "@/lib/platform/crypto/sealed-chunks";
import { db, pool } from "@/lib/platform/db/client";
import { findUpload } from "./find-upload";
import { chunkLength, countChunks } from "./protocol";
import { checksumSchema } from "./schemas";
import { takeTurn } from "./take-turn";

export interface ChunkInput {
  uploadId: string;
  position: number;
  sha256: string | null;
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

// The lock on the original makes a chunk wait for a completion that is under way, and then see it.
const STORE = `
  INSERT INTO "OriginalChunk" ("originalId", position, sha256, sealed)
  SELECT id, $2, $3, $4 FROM "Original" WHERE id = $1 AND "completedAt" IS NULL FOR SHARE
  ON CONFLICT ("originalId", position) DO UPDATE SET sha256 = EXCLUDED.sha256, sealed = EXCLUDED.sealed`;

/** Safe to repeat. Until the upload is complete, a chunk sent again takes the place of the one held. */
export async function storeChunk(actor: Actor, input: ChunkInput): Promise<{ position: number; sha256: string }> {
  const { position } = input;
  const upload = await findUpload(actor, input.uploadId);
  if (!Number.isInteger(position) || position < 0 || position >= countChunks(upload)) throw notFound("chunk");
  const sha256 = parseInput(checksumSchema, input.sha256);

  const bytes = await readChunk(input.body, chunkLength(upload, position));
  const place = { originalId: upload.id, position };
  const { rowCount } = await takeTurn(actor.id, async () => {
    if (createHash("sha256").update(bytes).digest("hex") !== sha256) {
      throw new Refusal(
        "invalid",
        "A part of the file does not match its checksum, so it was not kept. Send it again.",
      );
    }
    return pool().query(STORE, [upload.id, position, sha256, await sealChunk(bytes, place)]);
  });
  if (rowCount === 0 && (await db().originalChunk.count({ where: { ...place, sha256 } })) === 0) {
    throw new Refusal("conflict", "This upload is complete and cannot be changed. Start a new one.");
  }
  return { position, sha256 };
}

async function readChunk(body: ChunkInput["body"], length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  for await (const piece of body) {
    if (filled + piece.length > length)
      throw new Refusal("too_large", `This part of the file must be ${length} bytes.`);
    bytes.set(piece, filled);
    filled += piece.length;
  }
  if (filled < length) {
    throw new Refusal("invalid", `A part of the file was cut short, at ${filled} of ${length} bytes. Send it again.`);
  }
  return bytes;
}
