import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import type { OrganizationKind } from "@/lib/platform/db/generated/enums";
import type { Verdict } from "@/lib/engine/validation/types";
import { dayOfColumn, today } from "@/lib/shared/days";
import { deadlineOf, type Deadline } from "@/lib/features/windows/deadline";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { worstOf } from "@/lib/engine/validation/verdict";
import { receiptNumber } from "./receipt-number";
import { isPending, isSigned, statusOf, type Status } from "./status";

export interface Reporter {
  id: string;
  code: string;
  name: string;
  kind: OrganizationKind;
  districtId: string | null;
}

/** Where one college, provider or district stands in a window. */
export interface Standing extends Deadline {
  organization: Reporter & { districtName: string | null };
  required: boolean;
  extendedTo: string | null;
  /** The last day that an undecided request for an extension asks for. */
  askedUntil: string | null;
  /** When a reviewer last reminded it. */
  remindedAt: string | null;
  status: Status;
  /** Certified after its due date, or required and still not certified once that day has ended. */
  late: boolean;
  submission: { id: string; version: number; senderId: string; sentAt: string; resultId: number | null } | null;
  /** Of its own part. A district's is that of its whole set. */
  verdict: Verdict | null;
  counts: { recordsRead: number; recordsRejected: number; errors: number; warnings: number } | null;
  certification: { id: string; receipt: string; certifiedAt: string } | null;
  /** An earlier version that was approved, and stands until a newer one is. */
  approvedEarlier: { submissionId: string; version: number } | null;
  /** The last certification, when a newer version arrived before it was decided. */
  lapsed: { submissionId: string; version: number } | null;
  waiversRequested: number;
}

const latestSubmission = {
  select: {
    id: true,
    version: true,
    organizationId: true,
    createdAt: true,
    reportings: { select: { organizationId: true } },
    results: { select: { state: true }, orderBy: { number: "desc" }, take: 1 },
    currentResult: {
      select: {
        id: true,
        verdict: true,
        parts: {
          select: {
            organizationId: true,
            verdict: true,
            recordsRead: true,
            recordsRejected: true,
            errors: true,
            warnings: true,
          },
        },
      },
    },
  },
} satisfies Prisma.SubmissionDefaultArgs;

const certifiedPart = {
  organizationId: true,
  decision: true,
  late: true,
  certification: {
    select: {
      id: true,
      number: true,
      certifiedAt: true,
      submissionId: true,
      submission: { select: { version: true } },
    },
  },
} satisfies Prisma.CertifiedPartSelect;

type Version = Prisma.SubmissionGetPayload<typeof latestSubmission>;
type Certified = Prisma.CertifiedPartGetPayload<{ select: typeof certifiedPart }>;

/** One standing for each organization chosen, by name. It takes the same few queries for one college or a state. */
export async function loadStandings(
  tx: Transaction,
  window: WindowView,
  where: Prisma.OrganizationWhereInput,
): Promise<Standing[]> {
  const windowId = window.id;
  const organizations = await tx.organization.findMany({
    where: { AND: [where, { state: window.state }] },
    select: { id: true, code: true, name: true, kind: true, districtId: true, district: { select: { name: true } } },
    orderBy: { name: "asc" },
  });
  const ids = organizations.map(({ id }) => id);
  const districtIds = organizations.flatMap(({ districtId }) => districtId ?? []);
  const reportings = await tx.reporting.findMany({
    where: { windowId, organizationId: { in: [...ids, ...districtIds] } },
    include: { latestSubmission },
  });
  const certifiedParts = await tx.certifiedPart.findMany({
    where: {
      certification: { submission: { windowId } },
      OR: [{ organizationId: { in: ids } }, { certification: { submission: { organizationId: { in: ids } } } }],
    },
    select: certifiedPart,
    orderBy: { certification: { number: "desc" } },
  });
  const requests = await tx.waiver.findMany({
    where: { windowId, organizationId: { in: ids }, status: "requested" },
    select: { organizationId: true },
  });
  const reportingOf = new Map(reportings.map((reporting) => [reporting.organizationId, reporting]));
  const day = today();

  return organizations.map(({ district, ...organization }) => {
    const own = reportingOf.get(organization.id);
    const districts = reportingOf.get(organization.districtId ?? "");
    const deadline = deadlineOf(window, [own?.extendedTo, districts?.extendedTo], day);
    const progress = progressOf(organization, own?.latestSubmission ?? null, certifiedParts);
    const awaitsDistrict = isCheckingNewer(districts?.latestSubmission, own?.latestSubmission);
    const { certifiedLate, ...state } = progress;
    const required = own?.required ?? false;
    const overdue = required && window.status !== "draft" && day > deadline.dueOn;
    return {
      organization: { ...organization, districtName: district?.name ?? null },
      required,
      extendedTo: own?.extendedTo ? dayOfColumn(own.extendedTo) : null,
      askedUntil: own?.askedUntil ? dayOfColumn(own.askedUntil) : null,
      remindedAt: own?.remindedAt?.toISOString() ?? null,
      ...deadline,
      ...state,
      status: awaitsDistrict && !isSigned(state.status) ? "validating" : state.status,
      late: certifiedLate ?? overdue,
      waiversRequested: requests.filter(({ organizationId }) => organizationId === organization.id).length,
    };
  });
}

export function hasYetToCertify({ status, approvedEarlier }: Standing): boolean {
  return !isSigned(status) && !approvedEarlier;
}

/** Whether a district has records or faults of its own, apart from its colleges'. */
export function hasOwnPart({ status, counts }: Standing): boolean {
  return status === "failed" || (counts !== null && counts.recordsRead + counts.errors + counts.warnings > 0);
}

/** Until a district's files are read, any of its colleges may be in them. */
function isCheckingNewer(districts: Version | null | undefined, own: Version | null | undefined): boolean {
  if (!districts || districts.currentResult || !isPending(districts.results[0]?.state)) return false;
  return !own || districts.createdAt > own.createdAt;
}

type Progress = Pick<
  Standing,
  "status" | "submission" | "verdict" | "counts" | "certification" | "approvedEarlier" | "lapsed"
>;

function progressOf(
  organization: Reporter,
  version: Version | null,
  certifiedParts: Certified[],
): Progress & { certifiedLate: boolean | undefined } {
  const result = version?.currentResult;
  const part = result?.parts.find(({ organizationId }) => organizationId === organization.id);
  const verdict = (version?.organizationId === organization.id ? result?.verdict : part?.verdict) ?? null;
  const certified = version ? certifiedFor(organization, version, certifiedParts) : undefined;
  const status = statusOf({
    job: version ? (version.results[0]?.state ?? "queued") : undefined,
    verdict: version?.organizationId === organization.id ? verdictOfWhatIsLeft(version) : verdict,
    certified,
  });
  const own = certifiedParts.filter(({ organizationId }) => organizationId === organization.id);
  const approved = own.find(({ decision }) => decision === "approved");
  const ifEarlier = (signed: Certified | undefined): Standing["lapsed"] =>
    signed && signed.certification.submissionId !== version?.id
      ? { submissionId: signed.certification.submissionId, version: signed.certification.submission.version }
      : null;
  return {
    status,
    submission: version && {
      id: version.id,
      version: version.version,
      senderId: version.organizationId,
      sentAt: version.createdAt.toISOString(),
      resultId: result?.id ?? null,
    },
    verdict,
    counts: part
      ? {
          recordsRead: part.recordsRead,
          recordsRejected: part.recordsRejected,
          errors: part.errors,
          warnings: part.warnings,
        }
      : null,
    certification: certified
      ? {
          id: certified.certification.id,
          receipt: receiptNumber(certified.certification.number),
          certifiedAt: certified.certification.certifiedAt.toISOString(),
        }
      : null,
    approvedEarlier: ifEarlier(approved),
    lapsed: own[0]?.decision ? null : ifEarlier(own[0]),
    certifiedLate: (isSigned(status) ? certified : approved)?.late,
  };
}

/** A district's set is as far along as the least advanced of the parts for which it is still the newest version. */
function certifiedFor(organization: Reporter, version: Version, certifiedParts: Certified[]): Certified | undefined {
  const holders =
    version.organizationId === organization.id ? version.reportings : [{ organizationId: organization.id }];
  const last = holders.flatMap(
    (holder) =>
      certifiedParts.find(
        ({ organizationId, certification }) =>
          organizationId === holder.organizationId && certification.submissionId === version.id,
      ) ?? [],
  );
  return last.find(({ decision }) => decision === "returned") ?? last.find(({ decision }) => !decision) ?? last[0];
}

/** Of a set without the parts that colleges have since replaced with files of their own. */
function verdictOfWhatIsLeft({ currentResult, reportings }: Version): Verdict | undefined {
  if (!currentResult?.verdict) return undefined;
  const left = currentResult.parts.filter((part) =>
    reportings.some((one) => one.organizationId === part.organizationId),
  );
  const isWhole = left.length === currentResult.parts.length;
  return isWhole ? currentResult.verdict : worstOf(left.map(({ verdict }) => verdict));
}
