import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { RuleDocument, RuleFile } from "@/lib/engine/rules/schema";
import { listDifferences } from "@/lib/features/rule-sets/list-differences";
import { type Path, RuleFileEditor, valueAt } from "./rule-file";

export const conflictView = z.object({
  path: z.array(z.string()).describe("The draft's change, which a `remove` change takes out."),
  line: z.int(),
  text: z.string(),
  release: z.array(z.string()).describe("What the release does to it."),
});
export type Conflict = z.output<typeof conflictView>;

const THINGS: Record<string, string> = {
  records: "record type",
  elements: "element",
  codes: "code",
  edits: "edit",
  derivations: "computed column",
  links: "link",
  collections: "collection",
  define: "definition",
};

const startsWith = (path: Path, start: Path): boolean => start.every((key, index) => path[index] === key);

/** Leaves out the lists within an entry, whose own entries are compared one by one. */
function ownKeys(value: unknown): unknown {
  if (!value || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key, each]) => !(key in THINGS) || Array.isArray(each)));
}

/** What both an admin's file and a new release change. The file's version stands unless the admin removes it. */
export function listConflicts(source: string, file: RuleFile, before: RuleDocument, after: RuleDocument): Conflict[] {
  const differences = listDifferences(before, after);
  const conflicts: Conflict[] = [];
  for (const { path, firstLine } of new RuleFileEditor(source).entries()) {
    const [mine, old, now] = [file, before, after].map((each) => ownKeys(valueAt(each, path)));
    const onlyLeadsOn = isDeepStrictEqual(mine, {}) && now !== undefined;
    if (onlyLeadsOn || isDeepStrictEqual(old, now) || conflicts.some((outer) => startsWith(path, outer.path))) continue;
    const name = `the ${THINGS[path.at(-2)!]} ${path.at(-1)}${path.length > 4 ? ` of ${path[3]}` : ""}`;
    const text =
      old === undefined
        ? `You added ${name}, and the release now has its own.`
        : `You changed ${name}, and the release ${now === undefined ? "no longer has it" : "changes it too"}.`;
    const release = differences.filter((each) => startsWith(each.path, path)).map((each) => each.text);
    conflicts.push({ path: [...path], line: firstLine, text, release });
  }
  return conflicts;
}
