import type { ReactElement } from "react";
import { Alert, EmptyState, TextLink, formatDate } from "@/components/ui";
import { isPending } from "@/lib/features/review/status";
import type { SubmissionView } from "@/lib/features/submissions/get-submission";
import { submissionPath } from "./paths";
import { ValidationProgress } from "./validation-progress";

interface ResultNoticesProps {
  submission: SubmissionView;
  /** The number of the result that the page shows, when the address names one. */
  result?: string;
}

/** Says why a page of a submission shows an older result, part of one, or none. */
export function ResultNotices({ submission, result }: ResultNoticesProps): ReactElement {
  const { id, state, verdict, prunedAt, results } = submission;
  const earlier = results.find(({ number, current }) => String(number) === result && !current);
  return (
    <>
      {isPending(state) && <ValidationProgress submissionId={id} />}
      {state === "failed" && (
        <Alert tone="warning" title="We could not check these files">
          <p>
            This is a fault of ours, and no verdict on your files. They are safely stored, and an admin can run the
            check again without a new upload.{verdict && " The result below is from the last check that finished."}
          </p>
        </Alert>
      )}
      {state === "done" && !verdict && <EmptyState title="These files hold no records for your college" />}
      {earlier && (
        <Alert title={`This is result ${earlier.number}, which a later check has replaced`}>
          <TextLink href={submissionPath(id)}>See the current result</TextLink>
        </Alert>
      )}
      {prunedAt && (
        <Alert title="Only this version’s totals are kept">
          <p>
            Its records, findings and files were removed on {formatDate(prunedAt)}, some time after a newer version
            replaced it.
          </p>
        </Alert>
      )}
    </>
  );
}
