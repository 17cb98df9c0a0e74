import { authorize, openSubmission, reaches, submissionScope, type Actor, type OpenedSubmission } from "@/lib/access";
import { canDownloadOriginals } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import type { JobState } from "@/lib/platform/db/generated/enums";
import type { Verdict } from "@/lib/engine/validation/types";
import {
  lastOfVersion,
  listCertifications,
  withItsColleges,
  type CertificationEntry,
} from "@/lib/features/review/list-certifications";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { nameOf } from "@/lib/features/uploads/file-name";

export interface OriginalEntry {
  id: string;
  name: string;
  size: number;
  sha256: string | null;
  /** The version that brought it. */
  since: number;
  downloadable: boolean;
}

export interface VersionEntry {
  id: string;
  version: number;
  sender: { id: string; name: string };
  submitter: string;
  createdAt: string;
  state: JobState;
  verdict: Verdict | null;
  counts: { recordsRead: number; recordsRejected: number; errors: number; warnings: number } | null;
  pruned: boolean;
  /** Its last certification for each college. */
  certifications: CertificationEntry[];
  /** None for a district's version seen as one of its colleges, since its files hold the others' records too. */
  originals: OriginalEntry[];
}

/** Whose history a submission belongs to: its sender's, or that of the college that sees a part of it. */
function subjectOf(actor: Actor, { submission, whole }: OpenedSubmission): { id: string } {
  return whole || !actor.organization ? submission.organization : actor.organization;
}

/** Every version in this submission's window for the same college or district, newest first. A college's include its district's. */
export async function listVersions(actor: Actor, id: string): Promise<VersionEntry[]> {
  authorize(actor, "submission:read");
  const opened = await openSubmission(actor, id);
  const subject = subjectOf(actor, opened);
  const own = { organizationId: subject.id };
  const throughDistrict: Prisma.SubmissionWhereInput = {
    organization: { kind: "district" },
    OR: [{ id }, { results: { some: { parts: { some: own } } } }],
  };
  const versions = await db().submission.findMany({
    where: { ...submissionScope(actor), windowId: opened.submission.windowId, OR: [own, throughDistrict] },
    orderBy: [{ createdAt: "desc" }, { version: "desc" }],
    include: {
      organization: true,
      submitter: { select: { name: true } },
      files: { include: { original: true }, orderBy: { position: "asc" } },
      results: { select: { state: true }, orderBy: { number: "desc" }, take: 1 },
      currentResult: { select: { verdict: true, parts: { omit: { facts: true, files: true } } } },
    },
  });
  const certifications = await listCertifications(actor, opened.submission.windowId, withItsColleges(subject.id));
  const permitted = canDownloadOriginals(await rulesOfWindow(opened.submission.window), actor, {
    ...opened,
    whole: true,
  });

  return versions.map(({ organization, currentResult, ...version }) => {
    const whole = organization.id === subject.id && reaches(actor, organization);
    const parts = currentResult?.parts.filter((part) => whole || part.organizationId === subject.id) ?? [];
    const sum = (field: keyof NonNullable<VersionEntry["counts"]>): number =>
      parts.reduce((total, part) => total + part[field], 0);
    return {
      id: version.id,
      version: version.version,
      sender: { id: organization.id, name: organization.name },
      submitter: version.submitter.name,
      createdAt: version.createdAt.toISOString(),
      state: version.results[0]?.state ?? "queued",
      verdict: (whole ? currentResult?.verdict : parts[0]?.verdict) ?? null,
      counts: currentResult && {
        recordsRead: sum("recordsRead"),
        recordsRejected: sum("recordsRejected"),
        errors: sum("errors"),
        warnings: sum("warnings"),
      },
      pruned: version.prunedAt !== null,
      certifications: lastOfVersion(certifications, version.id),
      originals: (whole ? version.files : []).map(({ original, generation }) => ({
        id: original.id,
        name: nameOf(original),
        size: original.size,
        sha256: original.sha256,
        since: generation,
        downloadable: permitted && !version.prunedAt && !original.prunedAt,
      })),
    };
  });
}

/** A college and its district number their versions apart, so the sender is named where both have sent. */
export function nameVersion({ version, sender }: VersionEntry, all: readonly VersionEntry[]): string {
  const mixed = all.some((other) => other.sender.id !== sender.id);
  return mixed ? `Version ${version} from ${sender.name}` : `Version ${version}`;
}
