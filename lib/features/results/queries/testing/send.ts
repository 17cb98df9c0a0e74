import type { Actor } from "@/lib/access";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles, type FilesToSubmit } from "@/lib/features/submissions/submit-files";

/** Gives the submission's id once it has its verdict. */
export async function send(actor: Actor, request: FilesToSubmit) {
  const { id, resultId } = await submitFiles(actor, request);
  await runValidation(resultId);
  return id;
}
