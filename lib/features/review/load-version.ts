import { openSubmission, type Actor, type OpenedSubmission } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Organization, Prisma, ResultPart } from "@/lib/platform/db/generated/client";
import type { PartFacts, Verdict } from "@/lib/engine/validation/types";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { lockReporting } from "@/lib/features/windows/lock-reporting";
import { isPending } from "./status";

type Certified = Prisma.CertifiedPartGetPayload<{ include: { certification: true } }>;

export interface NewerVersion {
  id: string;
  /** "Version 3", or "Version 1 from" another sender. */
  name: string;
  /** A district sent it in place of a college's version, or the other way round. */
  fromAnother: boolean;
}

export interface VersionPart extends Omit<ResultPart, "facts"> {
  organization: Organization;
  facts: PartFacts;
  /** What has taken this version's place for this college. */
  replacedBy: NewerVersion | null;
  /** The last certification of this version for this college. */
  certified: Certified | null;
}

/** A submission as the acts of certifying and reviewing need it, limited to the parts that the caller may see. */
export interface Version extends Pick<OpenedSubmission, "submission" | "whole"> {
  window: WindowView;
  result: { id: number; verdict: Verdict; rulesVersion: string | null } | null;
  checking: boolean;
  /** A district's newer version that is still being read, and so may yet replace any of these parts. */
  awaited: NewerVersion | null;
  parts: VersionPart[];
}

/** Waits for other acts on the same college, then reads what they left. */
export async function lockVersion(tx: Transaction, actor: Actor, submissionId: string): Promise<Version> {
  const { submission } = await openSubmission(actor, submissionId, tx);
  await lockReporting(tx, submission.windowId, submission.organizationId);
  return loadVersion(tx, actor, submissionId);
}

export async function loadVersion(tx: Transaction, actor: Actor, submissionId: string): Promise<Version> {
  const opened = await openSubmission(actor, submissionId, tx);
  const { windowId, currentResultId, organization: sender, createdAt } = opened.submission;
  const results = await tx.result.findMany({
    where: { submissionId },
    select: { id: true, state: true, verdict: true, rulesVersion: true },
    orderBy: { number: "desc" },
  });
  const parts = await tx.resultPart.findMany({
    where: { resultId: currentResultId ?? -1, ...opened.parts },
    include: { organization: true },
    orderBy: { college: "asc" },
  });
  const districtId = sender.districtId ?? sender.id;
  const reportings = await tx.reporting.findMany({
    where: { windowId, organizationId: { in: [districtId, ...parts.map(({ organizationId }) => organizationId)] } },
    include: { latestSubmission: { include: { organization: true, results: { select: { state: true } } } } },
  });
  const certified = await tx.certifiedPart.findMany({
    where: { certification: { submissionId } },
    include: { certification: true },
    orderBy: { certification: { number: "desc" } },
  });

  type Latest = (typeof reportings)[number]["latestSubmission"] | undefined;
  const latestOf = (id: string): Latest => reportings.find((one) => one.organizationId === id)?.latestSubmission;
  function newer(latest: Latest): NewerVersion | null {
    if (!latest || latest.id === submissionId) return null;
    const fromAnother = latest.organizationId !== sender.id;
    const from = fromAnother ? ` from ${latest.organization.name}` : "";
    return { id: latest.id, name: `Version ${latest.version}${from}`, fromAnother };
  }
  const districts = latestOf(districtId);
  const isAwaited =
    districts?.organization.kind === "district" &&
    districts.createdAt > createdAt &&
    !districts.currentResultId &&
    districts.results.some(({ state }) => isPending(state));
  const current = results.find(({ id }) => id === currentResultId);

  return {
    submission: opened.submission,
    whole: opened.whole,
    window: describeWindow(opened.submission.window),
    result: current?.verdict ? { id: current.id, verdict: current.verdict, rulesVersion: current.rulesVersion } : null,
    checking: isPending(results[0]?.state),
    awaited: isAwaited ? newer(districts) : null,
    parts: parts
      .filter((part) => parts.length === 1 || !isEmptyDistrictPart(part))
      .map((part) => ({
        ...part,
        facts: part.facts as unknown as PartFacts,
        replacedBy: newer(latestOf(part.organizationId)),
        certified: certified.find(({ organizationId }) => organizationId === part.organizationId) ?? null,
      })),
  };
}

function isEmptyDistrictPart(part: ResultPart & { organization: Organization }): boolean {
  return part.organization.kind === "district" && part.recordsRead + part.errors + part.warnings === 0;
}

/** Whether a signature stands on the part: it is certified, and has not been returned. */
export function isSignedPart({ certified }: VersionPart): boolean {
  return certified !== null && certified.decision !== "returned";
}
