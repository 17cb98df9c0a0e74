import { LRUCache } from "lru-cache";
import { z } from "zod";
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { RuleSet } from "@/lib/engine/rules/model";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { db } from "@/lib/platform/db/client";
import { shippedRules } from "@/lib/states";
import { checkRuleFile } from "@/lib/states/check-rule-file";
import { findMoved, findUnprotected } from "./find-weakenings";
import { RuleFileEditor } from "./rule-file";

export const problemView = z.object({
  line: z.int().nullable(),
  reason: z.string(),
  excerpt: z.string().nullable().describe("That line of the file."),
  path: z.array(z.string()).nullable().describe("The change that it is in, which a `remove` change takes out."),
});
export type Problem = z.output<typeof problemView>;

type CheckedFile = Awaited<ReturnType<typeof checkRuleFile>>;
export type CheckedDraft = Omit<CheckedFile, "problems"> & { problems: Problem[] };

// A draft's page is drawn again every few seconds during a trial, and a check runs every example.
const checkedFiles = new LRUCache<string, CheckedFile>({
  max: 4,
  fetchMethod: (text) => checkRuleFile({ name: "draft", text }),
  ignoreFetchAbort: true,
});

export function checkSource(source: string): Promise<CheckedFile> {
  return checkedFiles.forceFetch(source);
}

export function excerptOf(lines: readonly string[], line?: number | null): string | null {
  return line ? (lines[line - 1]?.trim().slice(0, 200) ?? null) : null;
}

/** All that stands between a rule file and publishing it. */
export async function checkDraft({ state, source }: { state: string; source: string }): Promise<CheckedDraft> {
  const checked = await checkSource(source);
  if (checked.document && checked.document.state !== state) {
    const reason = `This draft is for ${state}, so its file must say "extends: ${state.toLowerCase()}".`;
    return { examples: [], problems: [{ line: null, reason, excerpt: null, path: null }] };
  }

  const lines = source.split("\n");
  const entries = checked.file ? [...new RuleFileEditor(source).entries()] : [];
  const locate = (line: number | null, reason: string): Problem => ({
    line,
    reason,
    excerpt: excerptOf(lines, line),
    path:
      (line && (entries.findLast((each) => each.firstLine <= line && line <= each.lastLine)?.path as string[])) || null,
  });
  const problems = checked.problems.map(({ file, line, reason }) =>
    file === "draft" ? locate(line || null, reason) : locate(null, reason),
  );
  for (const [reason, path] of checked.ruleSet ? await breaksOfTrust(checked.ruleSet) : []) {
    problems.push(locate(entries.find((entry) => entry.path.join() === path)?.firstLine ?? null, reason));
  }
  return { ...checked, problems };
}

/** The compiler compares a file with the shipped set. This compares it with the admins' sets that have judged files. */
async function breaksOfTrust(ruleSet: RuleSet): Promise<Map<string, string>> {
  const used = await db().$queryRaw<{ version: string }[]>`
    SELECT version FROM "StoredRuleSet" s WHERE state = ${ruleSet.state} AND source IS NOT NULL
      AND version IN (SELECT "rulesVersion" FROM "Result")`;
  const breaks = new Map<string, string>();
  for (const { version } of used) {
    const earlier = (await loadRuleSet(version)).ruleSet;
    // An admin cannot answer for where a release has put an element.
    const moved = findMoved(earlier, ruleSet).filter(({ path: [, record, , id] }) => {
      const shipped = findRecordType(shippedRules, record);
      return !shipped || !findElement(shipped, id);
    });
    for (const { path, reason } of [...findUnprotected(earlier, ruleSet), ...moved]) breaks.set(reason, path.join());
  }
  return breaks;
}
