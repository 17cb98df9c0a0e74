import { createHash } from "node:crypto";
import type { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { describeUpload, findUpload } from "./find-upload";
import { readChunks } from "./open-original";
import type { UploadState } from "./protocol";
import { completionSchema } from "./schemas";

/** Reads the stored file back, checks that it is the one sent, and freezes it. Safe to repeat. */
export async function completeUpload(
  actor: Actor,
  id: string,
  input: z.input<typeof completionSchema>,
): Promise<UploadState> {
  const upload = await findUpload(actor, id);
  const expected = parseInput(completionSchema, input);

  const state = await describeUpload(upload);
  const chunks = state.chunks.filter((chunk) => chunk !== null);
  if (chunks.length < state.chunks.length) {
    const missing = state.chunks.length - chunks.length;
    throw new Refusal(
      "conflict",
      `${state.name} is short of ${missing} of its ${state.chunks.length} parts. Send it again.`,
    );
  }

  // Before the transaction, so that many large files at once neither outlast its time limit nor hold the whole pool.
  const sha256 = upload.sha256 ?? (await hashOf(readChunks(upload, chunks)));
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Original" WHERE id = ${upload.id}::uuid FOR NO KEY UPDATE`;
    const held = (await describeUpload(upload, tx)).chunks;
    const isSame = [held, expected.chunks ?? chunks].every((list) => list.join() === chunks.join());
    if (!isSame || (expected.sha256 ?? sha256) !== sha256) {
      throw new Refusal("conflict", `What arrived of ${state.name} does not match its checksum. Send it again.`);
    }
    await tx.$executeRaw`
      UPDATE "Original" SET sha256 = ${sha256}, "completedAt" = now(), "resumeKey" = NULL, "storedBytes" =
        (SELECT COALESCE(sum(octet_length(sealed)), 0) FROM "OriginalChunk" WHERE "originalId" = id)
      WHERE id = ${upload.id}::uuid AND "completedAt" IS NULL`;
    return { ...state, sha256 };
  });
}

async function hashOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
