import { organizationScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { receiptNumber } from "./receipt-number";
import type { Stage } from "./status";

/** One college's share of a certification, and what has become of it. */
export interface CertificationEntry {
  submissionId: string;
  version: number;
  college: string;
  name: string;
  receipt: string;
  stage: Stage;
}

/** Those of a window that the caller may see, newest first. */
export async function listCertifications(
  actor: Actor,
  windowId: string,
  organization: Prisma.OrganizationWhereInput,
): Promise<CertificationEntry[]> {
  const parts = await db().certifiedPart.findMany({
    where: {
      certification: { submission: { windowId } },
      organization: { AND: [organization, organizationScope(actor)] },
    },
    select: {
      decision: true,
      organization: { select: { code: true, name: true, reportings: { where: { windowId } } } },
      certification: { select: { number: true, submission: { select: { id: true, version: true } } } },
    },
    orderBy: [{ certification: { number: "desc" } }, { organizationId: "asc" }],
  });

  function stageOf(part: (typeof parts)[number]): Stage {
    const { decision, organization, certification } = part;
    if (!decision) {
      return organization.reportings[0]?.latestSubmissionId === certification.submission.id ? "certified" : "lapsed";
    }
    const approved = parts.find((one) => one.decision === "approved" && one.organization.code === organization.code);
    return decision === "approved" && part !== approved ? "superseded" : decision;
  }
  return parts.map((part) => ({
    submissionId: part.certification.submission.id,
    version: part.certification.submission.version,
    college: part.organization.code,
    name: part.organization.name,
    receipt: receiptNumber(part.certification.number),
    stage: stageOf(part),
  }));
}

/** An organization and, if it is a district, its colleges. */
export function withItsColleges(id: string): Prisma.OrganizationWhereInput {
  return { OR: [{ id }, { districtId: id }] };
}

/** A version's last certification for each college. One that was returned may have been certified again. */
export function lastOfVersion(entries: readonly CertificationEntry[], submissionId: string): CertificationEntry[] {
  const own = entries.filter((entry) => entry.submissionId === submissionId);
  return own.filter((entry) => entry === own.find(({ college }) => college === entry.college));
}
