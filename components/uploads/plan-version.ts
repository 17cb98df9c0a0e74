import type { FileStanding } from "@/lib/features/submissions/list-files-in";

export type Fate = "new" | "kept" | "nothing to report" | "missing" | "left out";

interface Choices {
  /** The file codes seen in the chosen files. */
  chosen: ReadonlySet<string>;
  nothingToReport: readonly string[];
  /** Those in the files kept from the last version. */
  kept: readonly string[];
}

/** What becomes of each file in the version about to be sent. An optional file that plays no part is not listed. */
export function planVersion(
  files: readonly FileStanding[],
  { chosen, nothingToReport, kept }: Choices,
): (FileStanding & { fate: Fate })[] {
  function fateOf({ code, state, required }: FileStanding): Fate | undefined {
    if (chosen.has(code)) return "new";
    if (nothingToReport.includes(code)) return "nothing to report";
    if (kept.includes(code)) return "kept";
    if (required) return "missing";
    return state === "in" ? "left out" : undefined;
  }
  return files.flatMap((file) => {
    const fate = fateOf(file);
    return fate ? [{ ...file, fate }] : [];
  });
}

const NAMED = 6;

/** What becomes of the last version's files that no chosen file replaces. */
export function describeCarryOver(plan: ReturnType<typeof planVersion>, version: number): string {
  const say = (fate: Fate, words: string): string[] => {
    const codes = plan.filter((file) => file.fate === fate).map(({ code }) => code);
    if (codes.length === 0) return [];
    return [`${words}: ${codes.length > NAMED ? `${codes.length} files` : codes.join(", ")}.`];
  };
  return [
    ...say("kept", `Kept from version ${version}`),
    ...say("left out", `In version ${version}, and left out now`),
  ].join(" ");
}
