import { sealedColumn } from "@/lib/platform/crypto/sealed-values";
import type { Original } from "@/lib/platform/db/generated/client";

/** People name a file after the student whom it corrects. */
export const ORIGINAL_NAME = sealedColumn<string>("Original.sealedName");

export function nameOf({ id, sealedName }: Pick<Original, "id" | "sealedName">): string {
  return ORIGINAL_NAME.open(sealedName, id);
}
