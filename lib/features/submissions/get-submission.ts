import { authorize, openSubmission, submissionScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { JobState, OrganizationKind } from "@/lib/platform/db/generated/enums";
import type { Verdict } from "@/lib/engine/validation/types";
import { findDeadline } from "@/lib/features/windows/deadline";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import {
  lastOfVersion,
  listCertifications,
  withItsColleges,
  type CertificationEntry,
} from "@/lib/features/review/list-certifications";

export interface ResultEntry {
  number: number;
  state: JobState;
  verdict: Verdict | null;
  rulesVersion: string | null;
  finishedAt: string | null;
  current: boolean;
}

export interface SubmissionView {
  id: string;
  version: number;
  window: WindowView;
  organization: { id: string; code: string; name: string; kind: OrganizationKind };
  submitter: string;
  createdAt: string;
  /** When retention removed its records, findings and originals. */
  prunedAt: string | null;
  nothingToReport: string[];
  /** False for a college that is looking at its part of its district's submission. */
  whole: boolean;
  /** The sender's latest version, when that is another. */
  newer: { id: string; version: number } | null;
  /** The sender can upload to the window today. */
  takesUploads: boolean;
  /** Of the newest validation. */
  state: JobState;
  /** Of the current result, for the caller's parts. */
  verdict: Verdict | null;
  /** Its last certification for each college. */
  certifications: CertificationEntry[];
  /** Newest first. */
  results: ResultEntry[];
}

export async function getSubmission(actor: Actor, id: string): Promise<SubmissionView> {
  authorize(actor, "submission:read");
  const { submission, whole, parts } = await openSubmission(actor, id);
  const { windowId, organizationId, version } = submission;
  const window = describeWindow(submission.window);
  const [certifications, newer, deadline, submitter, rows] = await Promise.all([
    listCertifications(actor, windowId, withItsColleges(organizationId)),
    db().submission.findFirst({
      where: { ...submissionScope(actor), windowId, organizationId, version: { gt: version } },
      orderBy: { version: "desc" },
      select: { id: true, version: true },
    }),
    findDeadline(db(), window, submission.organization),
    db().user.findUniqueOrThrow({ where: { id: submission.submitterId }, select: { name: true } }),
    db().result.findMany({
      where: { submissionId: id },
      orderBy: { number: "desc" },
      omit: { sealedFiles: true, settings: true, notRun: true },
      include: { parts: { where: parts, select: { verdict: true } } },
    }),
  ]);
  const results = rows.map((row) => ({
    number: row.number,
    state: row.state,
    verdict: whole ? row.verdict : (row.parts[0]?.verdict ?? null),
    rulesVersion: row.rulesVersion,
    finishedAt: row.finishedAt?.toISOString() ?? null,
    current: row.id === submission.currentResultId,
  }));
  const { code, name, kind } = submission.organization;
  return {
    id: submission.id,
    version,
    window,
    organization: { id: organizationId, code, name, kind },
    submitter: submitter.name,
    createdAt: submission.createdAt.toISOString(),
    prunedAt: submission.prunedAt?.toISOString() ?? null,
    nothingToReport: submission.nothingToReport,
    whole,
    newer,
    takesUploads: deadline.closedReason === null,
    state: results[0]?.state ?? "queued",
    verdict: results.find(({ current }) => current)?.verdict ?? null,
    certifications: lastOfVersion(certifications, id),
    results,
  };
}
