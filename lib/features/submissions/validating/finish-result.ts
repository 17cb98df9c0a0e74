import { organizationIdOf } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma, Result } from "@/lib/platform/db/generated/client";
import type { PartFacts, PartSummary, Settings, Summary } from "@/lib/engine/validation/types";
import { lockSubmission } from "@/lib/features/windows";
import { storableJson } from "@/lib/platform/db/storable";
import type { FindingBuckets } from "@/lib/features/results/storing/finding-buckets";
import type { Stored } from "@/lib/features/results/storing/result-writer";
import { onResultFinished } from "@/lib/features/review/on-result-finished";
import { RESULT_FILES } from "@/lib/features/results/result-files";
import { reportRuleFaults } from "@/lib/features/rule-sets/report-rule-faults";

/** Stores the verdict and totals, and makes the result current unless a later one already is. */
export async function finishResult(
  tx: Transaction,
  { id, number, submissionId, attempts }: Result,
  outcome: { summary: Summary; settings: Settings; stored: Stored; buckets: FindingBuckets },
): Promise<void> {
  const summary = JSON.parse(storableJson(outcome.summary)) as Summary;
  const { references: _references, history: _history, ...settings } = outcome.settings;
  await lockSubmission(tx, submissionId);
  const { window } = await tx.submission.findUniqueOrThrow({ where: { id: submissionId }, select: { window: true } });

  const { count } = await tx.result.updateMany({
    where: { id, state: "running", attempts },
    data: {
      state: "done",
      stage: null,
      progress: 1,
      failure: null,
      finishedAt: new Date(),
      recordCount: outcome.stored.records,
      findingsOmitted: outcome.stored.findingsOmitted,
      verdict: summary.verdict,
      reasons: summary.reasons,
      rulesVersion: summary.rulesVersion,
      settings: asJson(settings),
      sealedFiles: RESULT_FILES.seal(summary.files, id),
      notRun: asJson(summary.notRun),
    },
  });
  if (count === 0) throw new Error("The result was changed while this attempt ran.");

  await tx.resultPart.createMany({ data: summary.colleges.map((part) => rowOfPart(id, window.state, part)) });
  await tx.findingGroup.createMany({
    data: summary.colleges.flatMap(({ college, groups }) =>
      groups.map(({ edit, kind, severity, fileIndex, record, elements, count, clears }) => {
        const bucket = outcome.buckets.of(college, { edit, severity }, fileIndex).number;
        return {
          resultId: id,
          bucket,
          college,
          edit,
          kind,
          severity,
          fileIndex,
          record,
          elements: [...elements],
          count,
          clears,
        };
      }),
    ),
  });
  await tx.submission.updateMany({
    where: { id: submissionId, OR: [{ currentResultId: null }, { currentResult: { number: { lt: number } } }] },
    data: { currentResultId: id },
  });
  await onResultFinished(tx, id);
  await reportRuleFaults(tx, window.state, submissionId, summary);
}

function rowOfPart(resultId: number, state: string, part: PartSummary): Prisma.ResultPartCreateManyInput {
  const { college, verdict, reasons, groups, files, ...facts } = part;
  const counts = Object.values(facts.records);
  const findingsOf = (severity: string): number =>
    groups.reduce((sum, group) => sum + (group.severity === severity ? group.count : 0), 0);
  return {
    resultId,
    organizationId: organizationIdOf(state, college),
    college,
    verdict,
    reasons,
    recordsRead: counts.reduce((sum, { read }) => sum + read, 0),
    recordsRejected: counts.reduce((sum, { rejected }) => sum + rejected, 0),
    errors: findingsOf("error"),
    warnings: findingsOf("warning"),
    facts: asJson(facts satisfies PartFacts),
    files: asJson(files),
  };
}

function asJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}
