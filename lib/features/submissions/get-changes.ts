import { z } from "zod";
import type { Actor } from "@/lib/access";
import type { RecordCounts } from "@/lib/engine/validation/types";
import { compareVersions } from "@/lib/features/results/queries/compare-versions";
import { openResult } from "@/lib/features/results/queries/open-result";
import { addCounts } from "@/lib/features/results/queries/record-counts";
import { listVersions, type OriginalEntry } from "./list-versions";

export const changesSchema = z.object({
  since: z.object({ id: z.string(), version: z.int() }).describe("The same sender's last version with a verdict."),
  findings: z
    .object({ fixed: z.int(), new: z.int(), remaining: z.int(), truncated: z.boolean() })
    .nullable()
    .describe(
      "Null when either version's findings are no longer kept. `truncated`: only the stored ones were compared.",
    ),
  files: z
    .array(z.object({ name: z.string(), change: z.enum(["added", "changed", "removed", "unchanged"]) }))
    .describe("Empty for a college that reads its district's version."),
  records: z.array(z.object({ code: z.string(), before: z.int(), now: z.int() })).describe("Records read, by type."),
});

export type Changes = z.output<typeof changesSchema>;

/** What a version changed. Null until it has a verdict, and for the first that its sender had one for. */
export async function getChanges(actor: Actor, id: string): Promise<Changes | null> {
  const versions = await listVersions(actor, id);
  const now = versions.find((version) => version.id === id);
  if (!now?.verdict) return null;
  const last = versions.find(
    ({ sender, version, verdict }) => sender.id === now.sender.id && version < now.version && verdict,
  );
  if (!last) return null;

  const [before, after, comparison] = await Promise.all([
    recordCountsOf(actor, last.id),
    recordCountsOf(actor, id),
    last.pruned || now.pruned ? null : compareVersions(actor, id, { with: last.id, pageSize: 1 }),
  ]);
  return {
    since: { id: last.id, version: last.version },
    findings: comparison && { ...comparison.totals, truncated: comparison.truncated },
    files: compareFiles(last.originals, now.originals),
    records: Object.keys({ ...before, ...after })
      .sort()
      .map((code) => ({ code, before: before[code]?.read ?? 0, now: after[code]?.read ?? 0 })),
  };
}

async function recordCountsOf(actor: Actor, id: string): Promise<Record<string, RecordCounts>> {
  return addCounts((await openResult(actor, id))?.chosen.map(({ records }) => records) ?? []);
}

/** A file is known by its bytes first, so one that is sent again under another name is unchanged. */
function compareFiles(before: readonly OriginalEntry[], now: readonly OriginalEntry[]): Changes["files"] {
  function changeOf(file: OriginalEntry, others: readonly OriginalEntry[]): "unchanged" | "changed" | undefined {
    if (others.some(({ sha256 }) => sha256 === file.sha256)) return "unchanged";
    return others.some(({ name }) => name === file.name) ? "changed" : undefined;
  }
  return [
    ...now.map((file) => ({ name: file.name, change: changeOf(file, before) ?? ("added" as const) })),
    ...before.filter((file) => !changeOf(file, now)).map(({ name }) => ({ name, change: "removed" as const })),
  ];
}
