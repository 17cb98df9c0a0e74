import { z } from "zod";
import { authorize, invalidField, parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { notify } from "@/lib/features/notices";
import type { FileSummary, PartSummary } from "@/lib/engine/validation/types";
import { columnOfDay, dayAt } from "@/lib/shared/days";
import { getReceipt, type Receipt, type ReceiptFile } from "./get-receipt";
import { lockVersion, type Version } from "./load-version";
import { planCertification, type CertifiablePart } from "./plan-certification";
import { receiptNumber } from "./receipt-number";
import { settleAcceptedResult } from "./settle-accepted-result";

export const certifyInput = z.object({
  resultId: z.coerce
    .number()
    .int()
    .optional()
    .describe("The result that the signer read. Refused if another has replaced it."),
  acknowledgeWarnings: z
    .boolean()
    .default(false)
    .describe("Must be true when the version has warnings or rejected records."),
});

export async function certifySubmission(actor: Actor, submissionId: string, input: unknown): Promise<Receipt> {
  authorize(actor, "submission:certify");
  const { resultId, acknowledgeWarnings } = parseInput(certifyInput, input);
  const number = await db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const { obstacle, parts } = await planCertification(tx, version);
    if (!parts) throw new Refusal(version.whole ? "conflict" : "forbidden", obstacle);
    if (resultId !== undefined && resultId !== version.result?.id) {
      throw new Refusal(
        "conflict",
        "This version was checked again while you were reading it. Reload to see the new result.",
      );
    }
    if (!acknowledgeWarnings && parts.some(({ warnings, recordsRejected }) => warnings + recordsRejected > 0)) {
      throw invalidField("acknowledgeWarnings", "Confirm that you have read the findings that remain.");
    }
    return sign(tx, actor, version, parts);
  });
  return getReceipt(actor, submissionId, number);
}

async function sign(tx: Transaction, actor: Actor, version: Version, parts: CertifiablePart[]): Promise<string> {
  const { submission, window } = version;
  const certifiedAt = new Date();
  const isLate = ({ dueOn }: CertifiablePart): boolean => dayAt(certifiedAt) > dueOn;
  const { number } = await tx.certification.create({
    data: {
      submissionId: submission.id,
      resultId: parts[0].resultId,
      rulesVersion: version.result?.rulesVersion,
      signerId: actor.id,
      signerName: actor.name,
      signerEmail: actor.email,
      certifiedAt,
      files: (await receiptFiles(tx, submission.id, parts)) as unknown as Prisma.InputJsonValue,
      parts: {
        create: parts.map((part) => ({
          organizationId: part.organizationId,
          verdict: part.verdict,
          records: part.facts.records as unknown as Prisma.InputJsonValue,
          warnings: part.warnings,
          waivedEdits: part.facts.quality.filter(({ failed, waived }) => failed && waived).map(({ edit }) => edit),
          dueOn: columnOfDay(part.dueOn),
          late: isLate(part),
        })),
      },
    },
  });
  const receipt = receiptNumber(number);
  for (const part of parts) {
    await settleAcceptedResult(tx, window.id, part.organizationId);
    const news = `version ${submission.version} for ${part.organization.name}${isLate(part) ? ", late" : ""}, with receipt ${receipt}`;
    await recordAudit(tx, actor, {
      action: "decision.certified",
      summary: `${window.title}. Certified ${news}.`,
      organizationId: part.organizationId,
      subject: submission.id,
    });
    await notify(tx, {
      to: { staffOf: [part.organizationId], userIds: [actor.id], reviewersOf: window.state },
      subject: `${part.organization.name} certified ${window.title}`,
      body: `${actor.name} certified ${news}. It awaits the state's review.`,
      path: `/submissions/${submission.id}`,
    });
  }
  return receipt;
}

async function receiptFiles(tx: Transaction, submissionId: string, parts: CertifiablePart[]): Promise<ReceiptFile[]> {
  const result = await tx.result.findUniqueOrThrow({ where: { id: parts[0].resultId }, select: { files: true } });
  const summaries = result.files as unknown as FileSummary[];
  const files = await tx.submissionFile.findMany({
    where: { submissionId },
    include: { original: true },
    orderBy: { position: "asc" },
  });
  const holds = (position: number, part: CertifiablePart): boolean =>
    (part.files as unknown as PartSummary["files"]).some(({ fileIndex }) => summaries[fileIndex].input === position);
  return files.map(({ position, original }) => ({
    name: original.name,
    size: original.size,
    sha256: original.sha256 ?? "",
    organizationIds: parts.filter((part) => holds(position, part)).map(({ organizationId }) => organizationId),
  }));
}
