/** An export job may write every file, with records or not. An empty one is an error only where it was needed. */
import { fileCodeOf, fileCodesOf } from "@/lib/engine/rules/lookup";
import { problem } from "@/lib/engine/intake/problem";
import { simplifyName } from "@/lib/engine/intake/table/match-columns";
import { isUnreadable } from "../general-edits";
import { currentTypes } from "./generations";
import type { Plan } from "./plan";
import type { SurveyedSource } from "./survey";

/** An empty file has only its name to say what it is: U86267SG.DAT, tblHours.csv. */
function codeNamedBy(name: string, codes: readonly string[]): string | undefined {
  const stem = name.slice(name.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
  const words = [...stem.split(/[^a-z]+/i), stem].map(simplifyName);
  return codes.find((code) => words.includes(simplifyName(code)));
}

export function judgeEmptyFiles(plan: Plan, sources: readonly SurveyedSource[]): void {
  if (plan.counts.size === 0) return;
  const { requiredFiles = plan.collection.requiredFiles, nothingToReport = [] } = plan.settings;
  const lacking = requiredFiles.filter((code) => !plan.counts.has(code) && !nothingToReport.includes(code));
  for (const surveyed of sources) {
    const { source, problems, surveys, unknownLines, generation } = surveyed;
    const code = source.table
      ? fileCodeOf(source.table)
      : codeNamedBy(source.name, fileCodesOf(plan.rules, plan.collection));
    const isNeeded = code ? lacking.includes(code) : lacking.length > 0;
    const holders = sources.filter((other) => currentTypes(plan, other).some((type) => fileCodeOf(type) === code));
    // Sent in place of an earlier file, it would leave that file's records standing.
    const replaces = holders.some((other) => other.generation < generation);
    const empty = problems.find(({ edit }) => edit === "file-empty");
    const hasOnlyHeadings = source.table && surveys.size === 0 && unknownLines === 0 && !problems.some(isUnreadable);
    if (!empty && !hasOnlyHeadings) continue;
    if (holders.some((other) => other.generation > generation)) surveyed.problems = [];
    else if (replaces) {
      surveyed.problems = [
        problem("file-empty", `This file has no records, so the ${code} records sent before would still stand.`),
      ];
    } else if (empty && !isNeeded) {
      surveyed.problems = [problem("optional-file-empty", `${empty.message} It is not required, so it was left out.`)];
    } else if (hasOnlyHeadings && !isNeeded) {
      problems.push(problem("optional-file-empty", `This ${code} table has headings but no records.`));
    }
  }
}
