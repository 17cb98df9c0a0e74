import { authorize, can, type Actor } from "@/lib/access";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfResult, rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { Decision } from "@/lib/platform/db/generated/enums";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { QualityMeasure, Verdict } from "@/lib/engine/validation/types";
import { today } from "@/lib/shared/days";
import { findDeadline, type Deadline } from "@/lib/features/windows/deadline";
import { describeOverride, type OverrideView } from "@/lib/features/windows/describe-override";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { unsealText } from "@/lib/features/windows/typed-text";
import { whyNotDecidable } from "./decide-submission";
import { whyNoExplanations } from "./explain-swings";
import { listWarnings, type WarningTotal } from "./list-warnings";
import { listWaivers, type WaiverView } from "./list-waivers";
import { loadVersion, type NewerVersion, type Version, type VersionPart } from "./load-version";
import { planCertification } from "./plan-certification";
import { receiptNumber } from "./receipt-number";
import { whyNoWaivers } from "./request-waiver";
import { stands, type Stage } from "./status";
import { findDroppedFiles, type DroppedFile } from "./find-dropped-files";
import { lastOfVersion, listCertifications, withItsColleges, type CertificationEntry } from "./list-certifications";

export interface ReviewPart extends Deadline {
  college: string;
  name: string;
  verdict: Verdict;
  replacedBy: NewerVersion | null;
  certified: {
    receipt: string;
    signerName: string;
    certifiedAt: string;
    late: boolean;
    decision: Decision | null;
    deciderName: string | null;
    decidedAt: string | null;
    stage: Stage;
    /** What the reviewer wrote with the decision. */
    comment: string | null;
  } | null;
  /** The caller may approve or return it now. */
  decidable: boolean;
  /** The caller may explain its swings now. */
  explainable: boolean;
  /** Failed quality edits for which the caller may ask a waiver now. */
  waivable: (QualityMeasure & { rule: string })[];
}

/** What a signature would cover, and what the signer must acknowledge. */
export interface Certifiable {
  resultId: number;
  names: string[];
  recordsRead: number;
  recordsRejected: number;
  warnings: (WarningTotal & { rule: string })[];
  droppedFiles: DroppedFile[];
  late: boolean;
  dueOn: string;
}

/** Where a version stands after its verdict, and what the caller can do next. */
export interface Review {
  window: WindowView;
  version: number;
  parts: ReviewPart[];
  certifiable: Certifiable | null;
  /** Why staff cannot certify, when a part is accepted and so they might expect to. */
  certifyObstacle: string | null;
  waivers: WaiverView[];
  overrides: OverrideView[];
}

export async function getReview(actor: Actor, submissionId: string): Promise<Review> {
  authorize(actor, "submission:read");
  const version = await loadVersion(db(), actor, submissionId);
  const { window } = version;
  const windowRules = await rulesOfWindow(window);
  const rules = await rulesOfResult({ ...(version.result ?? window), term: window.term });
  const stages = await listCertifications(actor, window.id, withItsColleges(version.submission.organizationId));
  const [parts, waivers, overrides, signing] = await Promise.all([
    Promise.all(
      version.parts.map((part) => describePart(rules, actor, version, part, lastOfVersion(stages, submissionId))),
    ),
    listWaivers(actor, window.id, {
      colleges: version.parts.map(({ college }) => college),
      resultId: version.result?.id,
    }),
    db().editOverride.findMany({ where: { windowId: window.id }, orderBy: { edit: "asc" } }),
    can(actor, "submission:certify") ? describeSigning(rules, version) : { certifiable: null, certifyObstacle: null },
  ]);
  const isAskedFor = (college: string, edit: string): boolean =>
    waivers.some((waiver) => waiver.college === college && waiver.edit === edit && waiver.status === "requested");
  // A refusal or a revocation says nothing of a version that passes the edit.
  const applies = ({ status, current }: WaiverView): boolean =>
    status === "requested" || status === "granted" || current?.failed === true;
  return {
    window,
    version: version.submission.version,
    parts: parts.map((part) => ({
      ...part,
      waivable: part.waivable.filter(({ edit }) => !isAskedFor(part.college, edit)),
    })),
    ...signing,
    waivers: waivers.filter(applies),
    overrides: overrides.map((each) => describeOverride(windowRules, each)),
  };
}

async function describePart(
  rules: Rulebook,
  actor: Actor,
  version: Version,
  part: VersionPart,
  stages: readonly CertificationEntry[],
): Promise<ReviewPart> {
  const { college, organization, verdict, replacedBy, certified } = part;
  const failed = part.facts.quality.filter((measure) => measure.failed && !measure.waived);
  const mayAsk = failed.length > 0 && can(actor, "waiver:request") && !(await whyNoWaivers(db(), version, part));
  return {
    college,
    name: organization.name,
    verdict,
    replacedBy,
    ...(await findDeadline(db(), version.window, organization)),
    certified: certified && {
      receipt: receiptNumber(certified.certification.number),
      signerName: certified.certification.signerName,
      certifiedAt: certified.certification.certifiedAt.toISOString(),
      late: certified.late,
      decision: certified.decision,
      deciderName: certified.deciderName,
      decidedAt: certified.decidedAt?.toISOString() ?? null,
      stage: stages.find((entry) => entry.college === college)?.stage ?? "certified",
      comment: await findDecisionComment(certified),
    },
    decidable: can(actor, "review:decide") && !whyNotDecidable(version, part),
    explainable: can(actor, "swing:explain") && !whyNoExplanations(part),
    waivable: mayAsk ? failed.map((measure) => ({ ...measure, rule: findEdit(rules, measure.edit)?.rule ?? "" })) : [],
  };
}

async function findDecisionComment(certified: NonNullable<VersionPart["certified"]>): Promise<string | null> {
  const { decision, organizationId, certification } = certified;
  const comment =
    decision &&
    (await db().comment.findFirst({
      where: { submissionId: certification.submissionId, organizationId, decision },
      orderBy: { createdAt: "desc" },
    }));
  return comment && unsealText(comment.sealedText, comment.id);
}

async function describeSigning(
  rules: Rulebook,
  version: Version,
): Promise<Pick<Review, "certifiable" | "certifyObstacle">> {
  const { obstacle, parts } = await planCertification(db(), version);
  if (!parts) {
    const isExpected = version.parts.some(
      ({ verdict, replacedBy, certified }) =>
        stands(verdict) && !replacedBy && (!certified || certified.decision === "returned"),
    );
    return { certifiable: null, certifyObstacle: isExpected ? obstacle : null };
  }
  const [{ resultId }] = parts;
  const warnings = await listWarnings(db(), version.window.id, parts);
  const [dueOn] = parts.map((part) => part.dueOn).sort();
  const certifiable = {
    resultId,
    names: parts.map(({ organization }) => organization.name),
    recordsRead: parts.reduce((sum, part) => sum + part.recordsRead, 0),
    recordsRejected: parts.reduce((sum, part) => sum + part.recordsRejected, 0),
    warnings: warnings.map((warning) => ({ ...warning, rule: findEdit(rules, warning.edit)?.rule ?? "" })),
    droppedFiles: (await Promise.all(parts.map((part) => findDroppedFiles(rules, version, part)))).flat(),
    late: today() > dueOn,
    dueOn,
  };
  return { certifiable, certifyObstacle: null };
}
