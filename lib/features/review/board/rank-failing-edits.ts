import { z } from "zod";
import { authorize, openWindow, organizationScope, parseInput, type Actor } from "@/lib/access";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { Severity } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";

export const failingEditsQuery = z.object({
  versions: z
    .enum(["newest", "all"])
    .default("newest")
    .describe(
      "What still fails in each college's newest version, or what failed in any. A college counts once, by its worst version.",
    ),
  severity: z.enum(["error", "warning"]).optional(),
});

export interface FailingCollege {
  college: string;
  name: string;
  submissionId: string;
  version: number;
  findings: number;
}

export interface FailingEdit {
  edit: string;
  rule: string;
  severity: Severity;
  findings: number;
  /** Most findings first. */
  colleges: FailingCollege[];
}

export interface FailingEdits {
  window: WindowView;
  /** How many colleges have a result to count. */
  reported: number;
  /** Most colleges first, then most findings. */
  edits: FailingEdit[];
}

export async function rankFailingEdits(actor: Actor, windowId: string, input: unknown = {}): Promise<FailingEdits> {
  authorize(actor, "review:read");
  const { versions, severity } = parseInput(failingEditsQuery, input);
  const window = describeWindow(await openWindow(actor, windowId));
  const rules = await rulesOfWindow(window);
  const sources = await findSources(actor, windowId, versions === "newest");
  const groups = await db().findingGroup.groupBy({
    by: ["edit", "severity", "resultId", "college"],
    where: { resultId: { in: [...new Set([...sources.values()].map(({ resultId }) => resultId))] }, severity },
    _sum: { count: true },
    orderBy: [{ _sum: { count: "desc" } }, { resultId: "desc" }],
  });

  const edits = new Map<string, FailingEdit>();
  for (const { edit, resultId, college, _sum, ...group } of groups) {
    const source = sources.get(`${resultId} ${college}`);
    if (!source) continue;
    const key = `${edit} ${group.severity}`;
    const entry: FailingEdit = edits.get(key) ?? {
      edit,
      rule: findEdit(rules, edit)?.rule ?? "",
      severity: group.severity as Severity,
      findings: 0,
      colleges: [],
    };
    edits.set(key, entry);
    if (entry.colleges.some((counted) => counted.college === college)) continue;
    const findings = _sum.count ?? 0;
    entry.colleges.push({
      college,
      name: source.name,
      submissionId: source.submissionId,
      version: source.version,
      findings,
    });
    entry.findings += findings;
  }
  return {
    window,
    reported: new Set([...sources.values()].map(({ college }) => college)).size,
    edits: [...edits.values()].sort(
      (a, b) => b.colleges.length - a.colleges.length || b.findings - a.findings || a.edit.localeCompare(b.edit),
    ),
  };
}

type Source = Omit<FailingCollege, "findings"> & { resultId: number };

/** The parts to count, by result id and college code. */
async function findSources(actor: Actor, windowId: string, newestOnly: boolean): Promise<Map<string, Source>> {
  const parts = await db().resultPart.findMany({
    where: {
      organization: organizationScope(actor),
      result: { currentOf: { windowId, reportings: newestOnly ? { some: {} } : undefined } },
      OR: [{ recordsRead: { gt: 0 } }, { errors: { gt: 0 } }, { warnings: { gt: 0 } }],
    },
    select: {
      resultId: true,
      college: true,
      organization: {
        select: { name: true, reportings: { where: { windowId }, select: { latestSubmissionId: true } } },
      },
      result: { select: { submission: { select: { id: true, version: true } } } },
    },
  });
  return new Map(
    parts
      .filter(
        ({ organization, result }) =>
          !newestOnly || organization.reportings[0]?.latestSubmissionId === result.submission.id,
      )
      .map(({ resultId, college, organization: { name }, result: { submission } }) => [
        `${resultId} ${college}`,
        { resultId, college, name, submissionId: submission.id, version: submission.version },
      ]),
  );
}
