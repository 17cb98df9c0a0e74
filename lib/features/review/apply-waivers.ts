import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfResult } from "@/lib/features/rule-sets";
import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma, ResultPart } from "@/lib/platform/db/generated/client";
import { qualityFinding } from "@/lib/engine/validation/quality";
import type { PartFacts, QualityMeasure, Settings } from "@/lib/engine/validation/types";
import { judgeParts, judgeSet } from "@/lib/engine/validation/verdict";
import { grantedWaivers } from "@/lib/features/windows/window-settings";

/** Brings a stored result to what the engine would give with the waivers granted since it ran. */
export async function applyWaivers(tx: Transaction, resultId: number): Promise<void> {
  const { submission, parts, ...result } = await tx.result.findUniqueOrThrow({
    where: { id: resultId },
    select: { settings: true, rulesVersion: true, submission: true, parts: { orderBy: { college: "asc" } } },
  });
  const waivers = await grantedWaivers(tx, submission.windowId, submission.organizationId);
  const newlyWaived = (part: ResultPart): QualityMeasure[] =>
    factsOf(part).quality.filter(
      ({ edit, failed, waived }) => failed && !waived && waivers[part.college]?.includes(edit),
    );
  if (parts.every((part) => newlyWaived(part).length === 0)) return;

  const settings = { ...(result.settings as Settings), waivers };
  const rules = await rulesOfResult(result);
  const waived = [];
  for (const part of parts)
    waived.push({ ...(await waive(rules, tx, part, newlyWaived(part))), college: part.college });
  const judged = judgeParts(waived, settings);
  for (const { college, verdict, reasons } of judged) {
    await tx.resultPart.update({ where: { resultId_college: { resultId, college } }, data: { verdict, reasons } });
  }
  await tx.result.update({
    where: { id: resultId },
    data: { ...judgeSet(judged), settings: settings as unknown as Prisma.InputJsonValue },
  });
}

async function waive(
  rules: Rulebook,
  tx: Transaction,
  part: ResultPart,
  measures: QualityMeasure[],
): Promise<PartFacts> {
  const { resultId, college } = part;
  const before = factsOf(part);
  const facts = {
    ...before,
    quality: before.quality.map((one) => (measures.includes(one) ? { ...one, waived: true } : one)),
  };
  for (const measure of measures) {
    const { edit, severity, message } = qualityFinding(rules, { ...measure, waived: true })!;
    await tx.finding.updateMany({
      where: { resultId, position: { lt: 0 }, edit, college },
      data: { severity, message },
    });
    await tx.findingGroup.updateMany({ where: { resultId, edit, college }, data: { severity } });
  }
  const softened = measures.filter(({ severity }) => severity === "error").length;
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

function factsOf(part: ResultPart): PartFacts {
  return part.facts as unknown as PartFacts;
}
