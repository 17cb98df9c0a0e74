import { checkFiles, type CheckOptions } from "@/lib/engine/validation/check-files";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Report } from "@/lib/engine/validation/types";
import { openPaths } from "./open-paths";
import { progressLine } from "./progress-line";
import { readSetOptions } from "./read-set-options";
import type { SetOptions } from "./set-options";

export async function checkPaths(
  rules: Rulebook,
  paths: readonly string[],
  options: SetOptions,
  limits: CheckOptions,
): Promise<Report> {
  const [files, settings] = [await openPaths(paths), await readSetOptions(options, rules)];
  const line = progressLine();
  try {
    return await checkFiles(rules, files, settings, {
      ...limits,
      progress: ({ stage, fraction }) => line.show(stage === "reading" ? "Reading" : "Checking", fraction),
    });
  } finally {
    line.clear();
  }
}
