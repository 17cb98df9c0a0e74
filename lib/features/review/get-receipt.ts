import { authorize, notFound, openSubmission, organizationScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Decision } from "@/lib/platform/db/generated/enums";
import { coverageOf } from "@/lib/engine/validation/coverage";
import type { Coverage, RecordCounts, Verdict } from "@/lib/engine/validation/types";
import { dayOfColumn } from "@/lib/shared/days";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { windowTitle } from "@/lib/features/windows/describe-window";
import type { Purpose } from "@/lib/access/masking";
import { receiptNumber } from "./receipt-number";
import { listCertifications, withItsColleges } from "./list-certifications";
import type { Stage } from "./status";
import { describeSwing, type SwingView } from "./year-over-year/list-swings";
import type { Swing } from "./year-over-year/swings";
import { sealedColumn } from "@/lib/platform/crypto/sealed-values";

export const RECEIPT_FILES = sealedColumn<ReceiptFile[]>("Certification.sealedFiles");

export interface ReceiptFile {
  name: string;
  size: number;
  sha256: string;
  /** Whose records it holds. */
  organizationIds: string[];
}

export type SignedSwing = Omit<Swing, "figures"> & { explanationId?: string };

export interface ReceiptPart {
  college: string;
  name: string;
  verdict: Verdict;
  coverage: Coverage | null;
  records: Record<string, RecordCounts>;
  warnings: number;
  waivedEdits: string[];
  swings: SwingView[];
  dueOn: string;
  late: boolean;
  stage: Stage;
  decision: Decision | null;
  deciderName: string | null;
  decidedAt: string | null;
}

export interface Receipt {
  number: string;
  submissionId: string;
  version: number;
  sender: string;
  windowTitle: string;
  term: string;
  certifiedAt: string;
  signer: { name: string; email: string };
  rulesVersion: string | null;
  /** A college reading its district's receipt gets only the files that hold its records, and no sizes. */
  files: { name: string; size: number | null; sha256: string }[];
  nothingToReport: string[];
  parts: ReceiptPart[];
  /** The version's other receipts: one that is returned can be certified again. */
  others: string[];
}

/** The version's newest receipt, or the one with this number. */
export async function getReceipt(
  actor: Actor,
  submissionId: string,
  number?: string,
  purpose: Purpose = "page",
): Promise<Receipt> {
  authorize(actor, "submission:read");
  const { submission, whole } = await openSubmission(actor, submissionId);
  const visible = { organization: organizationScope(actor) };
  const all = await db().certification.findMany({
    where: { submissionId, parts: { some: visible } },
    include: { parts: { where: visible, include: { organization: true }, orderBy: { organizationId: "asc" } } },
    orderBy: { number: "desc" },
  });
  const found = all.find((one) => !number || receiptNumber(one.number) === number);
  if (!found) throw notFound("receipt");
  const files = RECEIPT_FILES.open(found.sealedFiles, found.id).filter(
    ({ organizationIds }) =>
      whole || found.parts.some(({ organizationId }) => organizationIds.includes(organizationId)),
  );
  const stages = await listCertifications(actor, submission.windowId, withItsColleges(submission.organizationId));
  const stageOf = (code: string): Stage =>
    stages.find(({ college, receipt }) => college === code && receipt === receiptNumber(found.number))?.stage ??
    "certified";
  const rules = await rulesOfResult(found);
  const signed = found.parts.flatMap(({ organization, swings }) =>
    (swings as unknown as SignedSwing[]).map((swing) => ({ college: organization.code, ...swing })),
  );
  const explanations = await db().swingExplanation.findMany({
    where: { id: { in: signed.flatMap(({ explanationId }) => explanationId ?? []) } },
  });
  const swings = await Promise.all(
    signed.map((swing) =>
      describeSwing(
        actor,
        purpose,
        swing.college,
        swing,
        explanations.find(({ id }) => id === swing.explanationId),
      ),
    ),
  );
  return {
    number: receiptNumber(found.number),
    submissionId,
    version: submission.version,
    sender: submission.organization.name,
    windowTitle: windowTitle(submission.window),
    term: submission.window.term,
    certifiedAt: found.certifiedAt.toISOString(),
    signer: { name: found.signerName, email: found.signerEmail },
    rulesVersion: found.rulesVersion,
    files: files.map(({ name, size, sha256 }) => ({ name, size: whole ? size : null, sha256 })),
    nothingToReport: submission.nothingToReport,
    parts: found.parts.map(
      ({ organization, verdict, warnings, waivedEdits, late, decision, deciderName, ...part }) => ({
        college: organization.code,
        name: organization.name,
        verdict,
        coverage: coverageOf(rules, found.rulesVersion, Object.keys(part.records as object)),
        records: part.records as unknown as ReceiptPart["records"],
        warnings,
        waivedEdits,
        swings: swings.filter(({ college }) => college === organization.code),
        dueOn: dayOfColumn(part.dueOn),
        late,
        stage: stageOf(organization.code),
        decision,
        deciderName,
        decidedAt: part.decidedAt?.toISOString() ?? null,
      }),
    ),
    others: all.filter((one) => one !== found).map((one) => receiptNumber(one.number)),
  };
}
