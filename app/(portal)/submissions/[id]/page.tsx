import type { ReactElement } from "react";
import { HeldBack } from "@/components/reports/held-back";
import { ReviewPanel } from "@/components/review/review-panel";
import { listSteps } from "@/components/review/list-steps";
import { StepsCard } from "@/components/review/steps-card";
import { Thread } from "@/components/review/thread";
import { SwingsCard } from "@/components/review/swings-card";
import { RecountNotices } from "@/components/shell/recount-notices";
import { AboutResult } from "@/components/submissions/about-result";
import { Downloads } from "@/components/submissions/downloads";
import type { FindingsLink } from "@/components/submissions/findings-link";
import { KeptFilesNotice } from "@/components/submissions/kept-files-notice";
import { submissionPath, uploadPath } from "@/components/submissions/paths";
import { ResultNotices } from "@/components/submissions/result-notices";
import { ResultOverview } from "@/components/submissions/result-overview";
import { VerdictPanel } from "@/components/submissions/verdict-panel";
import { WhatChanged } from "@/components/submissions/what-changed";
import { Alert, buttonClass, ButtonLink, TextLink, readQuery } from "@/components/ui";
import { WashingtonExtras } from "@/components/washington/submission-extras";
import { can } from "@/lib/access";
import { canExportRevealed } from "@/lib/access/masking";
import { orNotFound } from "@/lib/runtime/http/next";
import { markNoticesSeen } from "@/lib/features/notices/mark-notices-seen";
import { isCatchingUp } from "@/lib/features/reports/catch-up";
import { getReview, type Review } from "@/lib/features/review/get-review";
import { stands } from "@/lib/features/review/status";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import type { Verdict } from "@/lib/engine/validation/types";
import { describeState } from "@/components/review/describe-state";
import { bannerOf } from "@/components/review/state-banner";
import { getThread } from "@/lib/features/review/get-thread";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "./load-submission";
import * as actions from "./actions";

export default async function SubmissionPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { result, college } = readQuery(await searchParams);
  const { id, window, organization } = submission;
  const rules = await rulesOfShown(submission, result);
  const summary = await orNotFound(
    getSummary(actor, id, { result, college: submission.verdict ? college : undefined }),
  );
  const marked = await markNoticesSeen(actor, submissionPath(id));
  const hasFindings = summary?.colleges.some(({ groups }) => groups.length > 0) ?? false;
  const isCurrent = submission.results.some(({ number, current }) => current && number === summary?.result);
  const review = isCurrent && (await getReview(actor, id));
  const reader = can(actor, "review:read") ? "state" : submission.whole ? "sender" : "college";
  const shownParts = review ? review.parts.filter((part) => !college || part.college === college) : [];
  const state =
    review && summary && shownParts.length > 0
      ? describeState({ ...review, parts: shownParts }, summary.verdict, reader)
      : undefined;
  const hasCause = (edit: string): boolean => summary?.findings.some((finding) => finding.edit === edit) ?? false;
  const mayUpload = can(actor, "submission:create") && submission.whole && submission.takesUploads && !submission.newer;
  const ToFindings: FindingsLink = ({ filter, children }) => (
    <TextLink href={submissionPath(id, "findings", { result, college, ...filter })}>{children}</TextLink>
  );

  const shownScope = { result, college };
  const isNarrowed = Boolean(college) && submission.whole && organization.kind === "district";
  const isReturned = state?.stage === "returned";
  const progress = review && submission.verdict && (
    <StepsCard steps={listSteps(submission, submission.verdict, review.parts)} />
  );
  const step = review && stepOf(review);

  // In the order of a phone and a keyboard: verdict, downloads, details, the rest. A wide screen has two columns.
  return (
    <div className="grid items-start gap-x-8 xl:grid-cols-[minmax(0,1fr)_22rem] xl:grid-rows-[auto_auto_1fr]">
      <RecountNotices marked={marked} />
      <div className="mb-8 min-w-0 space-y-8">
        <ResultNotices submission={submission} result={result} />
        {summary && isNarrowed && (
          <Alert title={`Showing only ${summary.colleges[0].name} (${college})`}>
            <TextLink href={submissionPath(id, "", { result })}>See the whole submission</TextLink>
          </Alert>
        )}
        {summary && (
          <VerdictPanel
            summary={summary}
            banner={state && bannerOf(state)}
            actions={
              <>
                {step && (
                  <a href={step.href} className={buttonClass({ variant: isReturned ? "secondary" : "primary" })}>
                    {step.label}
                  </a>
                )}
                {mayUpload && (
                  <ButtonLink
                    href={uploadPath(window.id, {
                      for: organization.id === actor.organization?.id ? undefined : organization.id,
                    })}
                    variant={stands(summary.verdict) && !isReturned ? "secondary" : "primary"}
                    icon="upload"
                  >
                    {uploadLabel(summary.verdict)}
                  </ButtonLink>
                )}
                {hasFindings && !submission.prunedAt && (
                  <ButtonLink href={submissionPath(id, "findings", shownScope)} variant="secondary">
                    See all findings
                  </ButtonLink>
                )}
              </>
            }
          />
        )}
      </div>
      <div className="mb-8 min-w-0 space-y-4 empty:hidden xl:col-start-2 xl:row-span-2 xl:mb-4">
        {summary && (
          <Downloads
            submission={submission}
            scope={shownScope}
            hasFindings={hasFindings}
            mayReveal={canExportRevealed(rules, actor, window.collection)}
          />
        )}
        {!hasFindings && progress}
      </div>
      <div className="min-w-0 space-y-8 empty:hidden max-xl:mb-8 xl:col-start-1 xl:row-span-2 xl:row-start-2">
        {summary && (
          <ResultOverview
            rules={rules}
            summary={summary}
            FindingsLink={submission.prunedAt ? undefined : ToFindings}
            costOf={(edit) =>
              window.collection === "ca-term" && (
                <HeldBack actor={actor} submissionId={id} scope={{ result, college }} edit={edit} />
              )
            }
            countedPath={({ edit, college }) =>
              summary.listable.includes(edit) ? submissionPath(id, "records", { result, college, edit }) : undefined
            }
            partPath={(part) => submissionPath(id, "", { result, college: part })}
            notice={
              <>
                {isCurrent && !isNarrowed && submission.version > 1 && <WhatChanged {...{ actor, rules, id }} />}
                {mayUpload && hasCause("files-out-of-step") && (
                  <KeptFilesNotice actor={actor} submission={submission} />
                )}
              </>
            }
          >
            {!submission.whole && summary.colleges[0].unreadableFiles > 0 && (
              <Alert tone="warning" title="One of your district’s files could not be read">
                It may hold your college’s records. Your district’s staff can see which file it is, and why.
              </Alert>
            )}
            {!hasCause("required-file-missing") && (
              <SwingsCard actor={actor} submissionId={id} scope={shownScope} parts={shownParts} actions={actions} />
            )}
            {review && <ReviewPanel rules={rules} actor={actor} submissionId={id} review={review} actions={actions} />}
            {window.state === "WA" && <WashingtonExtras actor={actor} submissionId={id} result={result} />}
          </ResultOverview>
        )}
      </div>
      <div className="grid min-w-0 grid-cols-1 items-start gap-4 md:max-xl:grid-cols-2 xl:col-start-2 xl:row-start-3">
        {hasFindings && progress}
        <Thread actor={actor} thread={await getThread(actor, id)} hidden={{ submissionId: id }} actions={actions} />
        {summary && <AboutResult submission={submission} result={summary.result} catchingUp={await isCatchingUp(id)} />}
      </div>
    </div>
  );
}

/** The form further down that awaits the reader. */
function stepOf({ certifiable, parts }: Review): { href: string; label: string } | undefined {
  if (certifiable) return { href: "#certify", label: "Go to certify" };
  return parts.some(({ decidable }) => decidable) ? { href: "#review", label: "Go to the decision" } : undefined;
}

function uploadLabel(verdict: Verdict): string {
  if (stands(verdict)) return "Upload a new version";
  return verdict === "incomplete" ? "Upload the rest" : "Upload corrected files";
}
