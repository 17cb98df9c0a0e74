import { createHash, randomUUID } from "node:crypto";
import type { z } from "zod";
import { authorize, parseInput, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { cleanFileName } from "./clean-file-name";
import { describeUpload } from "./find-upload";
import { checkUploadLimits, MAX_UNUSED_BYTES, MAX_UNUSED_UPLOADS, UNUSED_UPLOAD_HOURS } from "./limits";
import type { UploadState } from "./protocol";
import { newUploadSchema } from "./schemas";
import { nameOf, ORIGINAL_NAME } from "./file-name";

// Small chunks show progress more often, and large ones need fewer requests.
const SMALL_CHUNK = 1024 * 1024;
const LARGE_CHUNK = 4 * SMALL_CHUNK;
const LARGE_FILE = 16 * SMALL_CHUNK;

export async function startUpload(actor: Actor, input: z.input<typeof newUploadSchema>): Promise<UploadState> {
  authorize(actor, "upload:create");
  const { name: givenName, size, resumeKey: givenKey } = parseInput(newUploadSchema, input);
  const name = cleanFileName(givenName);
  const problem = checkUploadLimits([{ name, size }]);
  if (problem) throw new Refusal("too_large", problem);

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
