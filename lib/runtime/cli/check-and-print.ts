import { tuneHeapForBatches } from "@/lib/platform/config/tune-heap";
import { checkPaths } from "./check-paths";
import { EXAMPLES_PER_EDIT } from "./format-report";
import { PackedFindings } from "./packed-findings";
import { type PrintOptions, printReport } from "./print-report";
import { readRules } from "./read-rules";
import type { SetOptions } from "./set-options";

/** Keeps memory bounded. Totals stay exact past it. */
const MOST_FINDINGS_LISTED = 2_000_000;

export async function checkAndPrint(paths: readonly string[], options: SetOptions & PrintOptions): Promise<void> {
  tuneHeapForBatches();
  const rules = await readRules(options.rules);
  const packed = options.json ? new PackedFindings() : undefined;
  const limit = packed || options.all ? { maxFindings: MOST_FINDINGS_LISTED } : { examplesPerEdit: EXAMPLES_PER_EDIT };
  await printReport(
    rules,
    await checkPaths(rules, paths, options, { ...limit, fullIds: options.fullIds, take: packed?.add }),
    options,
    packed,
  );
}
