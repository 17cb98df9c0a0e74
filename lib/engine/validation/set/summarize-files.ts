import { isUnreadable } from "../general-edits";
import type { FileSummary } from "../types";
import { isWhollyReplaced } from "./generations";
import type { Plan } from "./plan";
import type { SurveyedSource } from "./survey";
import { countsByRecord, type Tally } from "./tally";

function countReplaced(plan: Plan, source: SurveyedSource): number {
  const strayLines = isWhollyReplaced(plan, source) ? source.unknownLines : 0;
  return [...source.surveys].reduce(
    (sum, [type, { count }]) => sum + (plan.isCurrent(source, type) ? 0 : count),
    strayLines,
  );
}

/** Throws if a line was lost between the first reading and the last, since no verdict could then be trusted. */
export function summarizeFiles(plan: Plan, sources: readonly SurveyedSource[], tally: Tally): FileSummary[] {
  const fileTallies = tally.parts().flatMap((part) => part.fileTallies);
  return sources.map((source, fileIndex) => {
    const { input, lines, blankLines: blank, problems } = source;
    const records = countsByRecord(fileTallies.filter((fileTally) => fileTally.fileIndex === fileIndex));
    const read = Object.values(records).reduce((sum, counts) => sum + counts.read, 0);
    const rejected = Object.values(records).reduce((sum, counts) => sum + counts.rejected, 0);
    const replaced = countReplaced(plan, source);
    if (lines !== read + blank + replaced) {
      throw new Error(`File ${fileIndex + 1} has ${lines} lines, but ${read + blank + replaced} were accounted for.`);
    }
    const readable = !problems.some(isUnreadable);
    return {
      name: source.source.name,
      input,
      lines,
      accepted: read - rejected,
      rejected,
      blank,
      replaced,
      records,
      readable,
    };
  });
}
