import type { WindowView } from "@/lib/features/windows/describe-window";
import { generateSet, type SetOptions } from "@/lib/states/california/synthetic";
import type { SyntheticFile } from "@/lib/states/synthetic/file";

/** Files without mistakes, unless `options` asks for some. */
export function californiaFiles(
  { term }: WindowView,
  colleges: string[],
  students: number,
  options?: Partial<SetOptions>,
): SyntheticFile[] {
  return generateSet({ term, colleges, students, seed: Number(term), ...options });
}
