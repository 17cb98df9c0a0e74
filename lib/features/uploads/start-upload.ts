import { createHash, randomUUID } from "node:crypto";
import type { z } from "zod";
import { authorize, invalidField, parseInput, Refusal, type Actor } from "@/lib/access";
import { openChunk, sealChunk } from "@/lib/platform/crypto/sealed-chunks";
import { db, pool } from "@/lib/platform/db/client";
import { formatNumber } from "@/lib/shared/format";
import { cleanFileName } from "./clean-file-name";
import { describeUpload } from "./find-upload";
import { checkUploadLimits, MAX_UNUSED_BYTES, MAX_UNUSED_UPLOADS, UNUSED_UPLOAD_HOURS } from "./limits";
import { MOST_BYTES_AT_START, type UploadState } from "./protocol";
import { newUploadSchema } from "./schemas";
import { takeTurn } from "./take-turn";
import { nameOf, ORIGINAL_NAME } from "./file-name";

// Small chunks show progress more often, and large ones need fewer requests.
const SMALL_CHUNK = 1024 * 1024;
const LARGE_CHUNK = 4 * SMALL_CHUNK;
const LARGE_FILE = 16 * SMALL_CHUNK;

const STORE_WHOLE = `
  WITH original AS (
    INSERT INTO "Original" (id, "sealedName", size, "chunkSize", "uploaderId", sha256, "storedBytes", "completedAt")
    VALUES ($1, $2, $3, $4, $5, $6, octet_length($7::bytea), now()))
  INSERT INTO "OriginalChunk" ("originalId", position, sha256, sealed) VALUES ($1, 0, $6, $7)`;

type NewUpload = z.output<typeof newUploadSchema>;

export async function startUpload(actor: Actor, input: z.input<typeof newUploadSchema>): Promise<UploadState> {
  authorize(actor, "upload:create");
  const given = parseInput(newUploadSchema, input);
  const upload = { ...given, name: cleanFileName(given.name) };
  const problem = checkUploadLimits([upload]);
  if (problem) throw new Refusal("too_large", problem);
  const { content } = upload;
  return takeTurn(actor.id, () => (content ? storeWhole(actor, upload, content) : startOrResume(actor, upload)));
}

async function startOrResume(actor: Actor, { name, size, resumeKey: givenKey }: NewUpload): Promise<UploadState> {
  // A script may make its key of the file's path.
  const resumeKey = givenKey && createHash("sha256").update(givenKey).digest("hex");
  const identity = { uploaderId: actor.id, size, resumeKey };
  const alike = resumeKey ? await db().original.findMany({ where: { ...identity, completedAt: null } }) : [];
  const unfinished = alike.find((original) => nameOf(original) === name);
  if (unfinished) return describeUpload(unfinished);

  await refuseHoarding(actor, size);
  const chunkSize = size > LARGE_FILE ? LARGE_CHUNK : SMALL_CHUNK;
  const id = randomUUID();
  const sealedName = ORIGINAL_NAME.seal(name, id);
  return describeUpload(await db().original.create({ data: { ...identity, id, sealedName, chunkSize } }));
}

/** Most of a term's files are small, and three requests for each would be most of a busy day's work. */
async function storeWhole(
  actor: Actor,
  { name, size }: NewUpload,
  { base64, sha256 }: NonNullable<NewUpload["content"]>,
): Promise<UploadState> {
  if (size === 0 || size > MOST_BYTES_AT_START) {
    throw invalidField("content", `Only a file of 1 to ${formatNumber(MOST_BYTES_AT_START)} bytes can be sent whole.`);
  }
  const place = { originalId: randomUUID(), position: 0 };
  const sealed = await sealChunk(Buffer.from(base64, "base64"), place);
  // Read back, as a file that came in chunks is.
  const kept = await openChunk(sealed, place, size);
  if (kept.length !== size || createHash("sha256").update(kept).digest("hex") !== sha256) {
    throw new Refusal("invalid", `What arrived of ${name} does not match its size and checksum. Send it again.`);
  }
  await refuseHoarding(actor, size);
  const id = place.originalId;
  await pool().query(STORE_WHOLE, [id, ORIGINAL_NAME.seal(name, id), size, SMALL_CHUNK, actor.id, sha256, sealed]);
  return { id, name, size, chunkSize: SMALL_CHUNK, chunks: [sha256], sha256 };
}

async function refuseHoarding(actor: Actor, size: number): Promise<void> {
  const unused = await db().original.aggregate({
    where: { uploaderId: actor.id, uses: { none: {} }, stateReports: { none: {} } },
    _count: true,
    _sum: { size: true },
  });
  if (unused._count >= MAX_UNUSED_UPLOADS || (unused._sum.size ?? 0) + size > MAX_UNUSED_BYTES) {
    throw new Refusal(
      "too_large",
      `You have uploaded too much that you did not go on to submit. It is removed after ${UNUSED_UPLOAD_HOURS} hours.`,
    );
  }
}
