import type { Rulebook } from "@/lib/engine/rules/model";
import type { FindingGroup, PartFacts, PartSummary, Progress, Verdict } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/validate";
import { judgeParts } from "@/lib/engine/validation/verdict";
import { findIssuedNumbers } from "@/lib/features/results/storing/find-issued-numbers";
import { findUnsigned } from "@/lib/features/review/revalidate-window";
import { isWithinCeiling } from "@/lib/features/review/waiver-ceiling";
import { loadSubmissionInputs } from "@/lib/features/submissions/validating/load-submission-inputs";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { db } from "@/lib/platform/db/client";
import type { Outcome } from "./trial-view";

type Groups = readonly (Pick<FindingGroup, "edit" | "count"> & { severity: string })[];

/** Checks a submission as checking it again under these rules would, stores nothing, and compares with its result. */
export async function trySubmission(
  rules: Rulebook,
  submissionId: string,
  progress: (progress: Progress) => void,
): Promise<Outcome[]> {
  const { currentResultId, prunedAt, window, reportings, organizationId } = await db().submission.findUniqueOrThrow({
    where: { id: submissionId },
    include: { window: true, reportings: true },
  });
  if (!currentResultId || prunedAt) return [];
  const { files, settings } = await loadSubmissionInputs(submissionId, rules);
  const history = { ...settings.history!, issueNumbers: findIssuedNumbers };
  const summary = await validate(rules, files, { ...settings, history }, { progress });

  const [parts, groups, waivers, unsigned] = await Promise.all([
    db().resultPart.findMany({ where: { resultId: currentResultId }, include: { organization: true } }),
    db().findingGroup.findMany({ where: { resultId: currentResultId } }),
    db().waiver.findMany({ where: { windowId: window.id, status: "granted" }, include: { organization: true } }),
    findUnsigned(db(), describeWindow(window)),
  ]);
  const waive = (part: PartSummary): PartSummary => ({
    ...part,
    quality: part.quality.map((measure) => ({
      ...measure,
      waived: waivers.some(
        (waiver) =>
          waiver.organization.code === part.college && waiver.edit === measure.edit && isWithinCeiling(waiver, measure),
      ),
    })),
  });
  const judged = judgeParts(summary.colleges.map(waive), settings);

  // A college that has sent its own files since no longer stands on its part of a district's.
  const standing = parts.filter(
    (part) =>
      part.organizationId === organizationId || reportings.some((each) => each.organizationId === part.organizationId),
  );
  return standing.map(({ college, organization, verdict, facts }, index) => {
    const now = judged.find((part) => part.college === college);
    const own = groups.filter((group) => group.college === college);
    return {
      submissionId,
      college,
      name: organization.name,
      signed: !unsigned.includes(submissionId),
      before: verdict as Verdict,
      after: now?.verdict ?? summary.verdict,
      edits: compareEdits(softened(own, facts as unknown as PartFacts), now ? softened(now.groups, now) : []),
      faults: index === 0 ? (summary.ruleFaults ?? []).map(({ edit, count, reason }) => ({ edit, count, reason })) : [],
    };
  });
}

/** A waived error counts as a warning. */
function softened(groups: Groups, { quality }: PartFacts): Groups {
  const waived = quality.filter((measure) => measure.waived).map(({ edit }) => edit);
  return groups.map((group) => (waived.includes(group.edit) ? { ...group, severity: "warning" } : group));
}

function compareEdits(before: Groups, after: Groups): Outcome["edits"] {
  const count = (groups: Groups, edit: string): Outcome["edits"][number]["before"] => {
    const sum = (severity: string): number =>
      groups.reduce(
        (total, group) => total + (group.edit === edit && group.severity === severity ? group.count : 0),
        0,
      );
    return { errors: sum("error"), warnings: sum("warning") };
  };
  return [...new Set([...after, ...before].map(({ edit }) => edit))]
    .sort()
    .map((edit) => ({ edit, before: count(before, edit), after: count(after, edit) }))
    .filter((each) => each.before.errors !== each.after.errors || each.before.warnings !== each.after.warnings);
}
