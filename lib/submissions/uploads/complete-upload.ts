import { createHash } from "node:crypto";
import type { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/db/client";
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

  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Original" WHERE id = ${upload.id}::uuid FOR NO KEY UPDATE`;
    const locked = await tx.original.findUniqueOrThrow({ where: { id: upload.id } });
    const state = await describeUpload(locked, tx);
    const missing = state.chunks.filter((chunk) => chunk === null).length;
    if (missing > 0) {
      throw new Refusal(
        "conflict",
        `${upload.name} is short of ${missing} of its ${state.chunks.length} parts. Send it again.`,
      );
    }

    const sha256 = locked.sha256 ?? (await hashOf(readChunks(locked, tx)));
    if ((expected.sha256 ?? sha256) !== sha256 || (expected.chunks ?? state.chunks).join() !== state.chunks.join()) {
      throw new Refusal("conflict", `What arrived of ${upload.name} does not match its checksum. Send it again.`);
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
