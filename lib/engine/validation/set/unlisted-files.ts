import { fileCodeOf } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { currentTypes } from "./generations";
import type { Plan } from "./plan";
import type { SurveyedSource } from "./survey";

interface Unlisted {
  /** The transmittal. */
  fileIndex: number;
  type: RecordType;
  files: string[];
}

/** The files of a set that its transmittal, where it has one, does not name. */
export function unlistedFiles(plan: Plan, sources: readonly SurveyedSource[]): Unlisted[] {
  const types = [...new Set(plan.surveys.map(([type]) => type))].filter(({ code }) =>
    plan.collection.records.includes(code),
  );
  return types.flatMap((type) => {
    if (!type.lists) return [];
    const isListed = (file: string): boolean =>
      plan.surveys.some(([held, { listed }]) => held === type && listed.has(file));
    const files = [...new Set(types.map(fileCodeOf))].filter((file) => !isListed(file));
    const fileIndex = sources.findIndex((source) => currentTypes(plan, source).includes(type));
    return files.length > 0 ? [{ fileIndex, type, files }] : [];
  });
}
