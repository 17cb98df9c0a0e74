import { qualityFinding } from "@/lib/engine/validation/quality";
import type { PartFacts, QualityMeasure, Settings } from "@/lib/engine/validation/types";
import { judgeParts, judgeSet } from "@/lib/engine/validation/verdict";
import { restateFinding } from "@/lib/features/results/restate-finding";
import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma, ResultPart, Waiver } from "@/lib/platform/db/generated/client";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { describeCeiling, isWithinCeiling } from "./waiver-ceiling";

/** Judges a stored result again under the waivers that stand now. An approved part stays as it was approved. */
export async function applyWaivers(tx: Transaction, resultId: number): Promise<void> {
  const { submission, parts, ...result } = await tx.result.findUniqueOrThrow({
    where: { id: resultId },
    select: { settings: true, rulesVersion: true, submission: true, parts: { orderBy: { college: "asc" } } },
  });
  const waivers = await tx.waiver.findMany({
    where: {
      windowId: submission.windowId,
      status: { in: ["granted", "revoked"] },
      organizationId: { in: parts.map(({ organizationId }) => organizationId) },
      organization: { certifiedParts: { none: { decision: "approved", certification: { resultId } } } },
    },
    orderBy: { decidedAt: "desc" },
  });
  if (waivers.length === 0) return;

  const rules = await rulesOfResult({ ...result, term: (result.settings as Settings).term }, tx);
  const waived = [];
  for (const part of parts) {
    const own = waivers.filter(({ organizationId }) => organizationId === part.organizationId);
    waived.push({ ...(await waivePart(tx, rules, part, own)), college: part.college, hasWaivers: own.length > 0 });
  }
  const judged = judgeParts(waived, result.settings as Settings).map((part, index) =>
    part.hasWaivers ? part : parts[index],
  );
  for (const { college, verdict, reasons } of judged) {
    await tx.resultPart.updateMany({ where: { resultId, college }, data: { verdict, reasons } });
  }
  await tx.result.update({ where: { id: resultId }, data: judgeSet(judged) });
}

async function waivePart(tx: Transaction, rules: Rulebook, part: ResultPart, waivers: Waiver[]): Promise<PartFacts> {
  const { resultId, college } = part;
  const before = part.facts as unknown as PartFacts;
  if (waivers.length === 0) return before;

  const quality: QualityMeasure[] = [];
  for (const measure of before.quality) {
    const own = measure.failed ? waivers.filter(({ edit }) => edit === measure.edit) : [];
    quality.push(own.length > 0 ? await waiveMeasure(tx, rules, resultId, measure, own) : measure);
  }
  const facts = { ...before, quality };
  const softened = countSoftened(quality) - countSoftened(before.quality);
  await tx.resultPart.update({
    where: { resultId_college: { resultId, college } },
    data: {
      facts: facts as unknown as Prisma.InputJsonValue,
      errors: { decrement: softened },
      warnings: { increment: softened },
    },
  });
  return facts;
}

async function waiveMeasure(
  tx: Transaction,
  rules: Rulebook,
  resultId: number,
  failed: QualityMeasure,
  waivers: Waiver[],
): Promise<QualityMeasure> {
  const grants = waivers.filter(({ status }) => status === "granted");
  const measure = { ...failed, waived: grants.some((grant) => isWithinCeiling(grant, failed)) };
  const finding = qualityFinding(rules, measure)!;
  if (!measure.waived) {
    finding.message +=
      grants.length > 0
        ? ` The state's waiver holds only ${describeCeiling(grants[0].ceiling, measure)}.`
        : " The state has revoked its waiver.";
  }
  await restateFinding(tx, resultId, measure.college, finding);
  return measure;
}

function countSoftened(measures: readonly QualityMeasure[]): number {
  return measures.filter(({ waived, severity }) => waived && severity === "error").length;
}
