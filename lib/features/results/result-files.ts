import type { FileSummary } from "@/lib/engine/validation/types";
import { sealedColumn } from "@/lib/platform/crypto/sealed-values";
import type { Result } from "@/lib/platform/db/generated/client";

export const RESULT_FILES = sealedColumn<FileSummary[]>("Result.sealedFiles");

/** Empty until there is a finished result. */
export function filesOf(result: Pick<Result, "id" | "sealedFiles"> | null | undefined): FileSummary[] {
  return result?.sealedFiles ? RESULT_FILES.open(result.sealedFiles, result.id) : [];
}
