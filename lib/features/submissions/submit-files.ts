import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { CreatedSubmission, SubmissionRequest } from "@/lib/features/uploads/protocol";
import { uploadBytes, type NamedBytes } from "@/lib/features/uploads/upload-bytes";
import { createSubmission } from "./create-submission";

export interface FilesToSubmit extends Partial<SubmissionRequest> {
  files: readonly NamedBytes[];
}

/** Sends files from inside the server, by the same steps as a browser. Pass `resultId` to `runValidation`. */
export async function submitFiles(
  actor: Actor,
  { files, requestKey = randomUUID(), ...request }: FilesToSubmit,
): Promise<CreatedSubmission & { resultId: number }> {
  const uploadIds: string[] = [];
  for (const file of files) uploadIds.push(await uploadBytes(actor, file));
  const submission = await createSubmission(actor, { ...request, requestKey, uploadIds });
  const result = await db().result.findFirstOrThrow({ where: { submissionId: submission.id, number: 1 } });
  return { ...submission, resultId: result.id };
}
