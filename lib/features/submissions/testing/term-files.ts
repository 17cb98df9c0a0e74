import { db } from "@/lib/platform/db/client";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { runValidation } from "../validating/run-validation";
import { submitFiles } from "../submit-files";

/** A small synthetic term, clean and for college 861 unless `options` says otherwise. */
export function termFiles(options: Partial<Parameters<typeof generateSet>[0]> = {}) {
  const set = generateSet({ colleges: ["861"], term: "267", students: 60, seed: 1, mistakes: "none", ...options });
  return set.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
}

export function fileOf(files: ReturnType<typeof termFiles>, code: string) {
  return files.find(({ name }) => name.endsWith(`${code}.DAT`))!;
}

/** Sends files and validates them at once. */
export async function submitAndValidate(...[actor, request]: Parameters<typeof submitFiles>) {
  const submission = await submitFiles(actor, request);
  await runValidation(submission.resultId);
  return { ...submission, result: await db().result.findUniqueOrThrow({ where: { id: submission.resultId } }) };
}
