import { z } from "zod";
import {
  authorize,
  openSubmission,
  organizationScope,
  parseInput,
  recordAudit,
  Refusal,
  type Actor,
  type OpenedSubmission,
} from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { notify } from "@/lib/features/notices";
import type { PartSummary } from "@/lib/engine/validation/types";
import { columnOfDay, dayAt } from "@/lib/shared/days";
import { formatCount } from "@/lib/shared/format";
import { getReceipt, RECEIPT_FILES, type Receipt, type ReceiptFile, type SignedSwing } from "./get-receipt";
import { listWarnings } from "./list-warnings";
import { lockVersion, type Version } from "./load-version";
import { planCertification, type CertifiablePart } from "./plan-certification";
import { receiptNumber } from "./receipt-number";
import { settleAcceptedResult } from "./settle-accepted-result";
import { findSwings, type FoundSwing } from "./year-over-year/list-swings";
import { nameOf } from "@/lib/features/uploads/file-name";
import { filesOf } from "@/lib/features/results/result-files";

export const certifyInput = z.object({
  resultId: z.coerce
    .number()
    .int()
    .optional()
    .describe("The result that the signer read. Refused if another has replaced it."),
  acknowledgeWarnings: z.boolean().default(false).describe("Acknowledges every warning and rejected record at once."),
  acknowledgedEdits: z
    .array(z.string())
    .default([])
    .describe(
      "The edits whose warnings are acknowledged. Those of an earlier certification in the window are remembered.",
    ),
  acknowledgeRejected: z.boolean().default(false).describe("Accepts that rejected records are left out."),
});

export async function certifySubmission(actor: Actor, submissionId: string, input: unknown): Promise<Receipt> {
  authorize(actor, "submission:certify");
  const { resultId, ...acknowledged } = parseInput(certifyInput, input);
  // Counting a large term takes seconds, so it is done before the lock is taken.
  const { submission } = await openSubmission(actor, submissionId);
  const swings = await swingsToSign(actor, submission);
  const number = await db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const { obstacle, parts } = await planCertification(tx, version);
    if (!parts) throw new Refusal(version.whole ? "conflict" : "forbidden", obstacle);
    if ([resultId, submission.currentResultId].some((read) => read !== undefined && read !== version.result?.id)) {
      throw new Refusal(
        "conflict",
        "This version was checked again while you were reading it. Reload to see the new result.",
      );
    }
    const signed = swings.filter(({ college }) => parts.some((part) => part.college === college));
    const lacking = {
      ...(!acknowledged.acknowledgeWarnings && (await findUnacknowledged(tx, version, parts, acknowledged))),
      ...(version.window.explainSwings && findUnexplained(signed)),
    };
    if (Object.keys(lacking).length > 0) throw new Refusal("invalid", Object.values(lacking).join(" "), lacking);
    return sign(tx, actor, version, parts, signed);
  });
  return getReceipt(actor, submissionId, number, "export");
}

/** A window that asks for no explanation, and has none, is spared the count. */
async function swingsToSign(actor: Actor, { id, window }: OpenedSubmission["submission"]): Promise<FoundSwing[]> {
  const where = { windowId: window.id, organization: organizationScope(actor) };
  const isWanted = window.explainSwings || (await db().swingExplanation.count({ where })) > 0;
  return isWanted ? (await findSwings(actor, id)).swings : [];
}

async function findUnacknowledged(
  tx: Transaction,
  { window }: Version,
  parts: CertifiablePart[],
  { acknowledgedEdits, acknowledgeRejected }: Omit<z.output<typeof certifyInput>, "resultId">,
): Promise<Record<string, string>> {
  const edits = (await listWarnings(tx, window.id, parts))
    .filter(({ edit, isNew }) => isNew && !acknowledgedEdits.includes(edit))
    .map(({ edit }) => edit);
  const unread = [
    edits.length > 0 && `the warnings of ${edits.join(", ")}`,
    !acknowledgeRejected && parts.some(({ recordsRejected }) => recordsRejected > 0) && "the rejected records",
  ].filter(Boolean);
  return unread.length > 0 ? { acknowledgeWarnings: `Confirm that you have read ${unread.join(", and ")}.` } : {};
}

function findUnexplained(swings: readonly FoundSwing[]): Record<string, string> {
  const count = swings.filter(({ explanation }) => !explanation).length;
  if (count === 0) return {};
  return { explanations: `Save an explanation of ${formatCount(count, "large swing")} before you certify.` };
}

async function sign(
  tx: Transaction,
  actor: Actor,
  version: Version,
  parts: CertifiablePart[],
  swings: readonly FoundSwing[],
): Promise<string> {
  const { submission, window } = version;
  const certifiedAt = new Date();
  const isLate = ({ dueOn }: CertifiablePart): boolean => dayAt(certifiedAt) > dueOn;
  const id = crypto.randomUUID();
  const { number } = await tx.certification.create({
    data: {
      id,
      submissionId: submission.id,
      resultId: parts[0].resultId,
      rulesVersion: version.result?.rulesVersion,
      signerId: actor.id,
      signerName: actor.name,
      signerEmail: actor.email,
      certifiedAt,
      sealedFiles: RECEIPT_FILES.seal(await receiptFiles(tx, submission.id, parts), id),
      parts: {
        create: parts.map((part) => ({
          organizationId: part.organizationId,
          verdict: part.verdict,
          records: part.facts.records as unknown as Prisma.InputJsonValue,
          warnings: part.warnings,
          waivedEdits: part.facts.quality.filter(({ failed, waived }) => failed && waived).map(({ edit }) => edit),
          swings: swings
            .filter(({ college }) => college === part.college)
            .map(
              ({ id, sentence, topic, explanation }) =>
                ({ id, sentence, topic, explanationId: explanation?.id }) satisfies SignedSwing,
            ),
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
  const result = await tx.result.findUniqueOrThrow({
    where: { id: parts[0].resultId },
    select: { id: true, sealedFiles: true },
  });
  const summaries = filesOf(result);
  const files = await tx.submissionFile.findMany({
    where: { submissionId },
    include: { original: true },
    orderBy: { position: "asc" },
  });
  const holds = (position: number, part: CertifiablePart): boolean =>
    (part.files as unknown as PartSummary["files"]).some(({ fileIndex }) => summaries[fileIndex].input === position);
  return files.map(({ position, original }) => ({
    name: nameOf(original),
    size: original.size,
    sha256: original.sha256 ?? "",
    organizationIds: parts.filter((part) => holds(position, part)).map(({ organizationId }) => organizationId),
  }));
}
