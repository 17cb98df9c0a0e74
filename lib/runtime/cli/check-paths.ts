import path from "node:path";
import { pathToFileURL } from "node:url";
import { checkFiles, type CheckOptions } from "@/lib/engine/validation/check-files";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Report } from "@/lib/engine/validation/types";
import { projectRoot } from "@/lib/platform/config/project-root";
import { openPaths } from "./open-paths";
import { progressLine } from "./progress-line";
import { readSetOptions } from "./read-set-options";
import type { SetOptions } from "./set-options";

/** There is no portal to link to, but the manual comes with the program. */
function manualOnCoverage(): string {
  return `${pathToFileURL(path.join(projectRoot(), "docs/dictionaries.md"))}#how-fully-each-record-is-checked`;
}

export async function checkPaths(
  rules: Rulebook,
  paths: readonly string[],
  options: SetOptions,
  limits: CheckOptions,
): Promise<Report> {
  const [files, settings] = [await openPaths(paths), await readSetOptions(options, rules)];
  const line = progressLine();
  try {
    const report = await checkFiles(rules, files, settings, {
      ...limits,
      progress: ({ stage, fraction }) => line.show(stage === "reading" ? "Reading" : "Checking", fraction),
    });
    return { ...report, coverage: report.coverage && { ...report.coverage, link: manualOnCoverage() } };
  } finally {
    line.clear();
  }
}
