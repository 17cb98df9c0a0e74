import type { ReactElement } from "react";
import { ActionForm, formatDateTime, SubmitButton, Table, Td, Th, type FormState } from "@/components/ui";
import type { FailedJob } from "@/lib/runtime/worker/get-job-health";
import type { UnfinishedResult } from "@/lib/features/submissions/validating/list-unfinished-results";
import { ValidationName } from "./validation-name";

type Action = (previous: FormState, form: FormData) => Promise<FormState>;

interface FailedJobsProps {
  validations: UnfinishedResult[];
  jobs: FailedJob[];
  retryValidation: Action;
  retryJob: Action;
  dismissJob: Action;
}

export function FailedJobs({
  validations,
  jobs,
  retryValidation,
  retryJob,
  dismissJob,
}: FailedJobsProps): ReactElement {
  return (
    <Table
      caption="Failed jobs"
      head={
        <>
          <Th>Job</Th>
          <Th>When</Th>
          <Th>Reason</Th>
          <Th>Action</Th>
        </>
      }
    >
      {validations.map((validation) => (
        <tr key={validation.id}>
          <Th scope="row" wide>
            <ValidationName validation={validation} />
          </Th>
          <Td nowrap>{formatDateTime(validation.createdAt)}</Td>
          <Td wide>{validation.failure}</Td>
          <Td>
            <JobButton
              verb="Retry"
              action={retryValidation}
              hidden={{ resultId: String(validation.id) }}
              what={`${validation.sender}, version ${validation.version}`}
            />
          </Td>
        </tr>
      ))}
      {jobs.map(({ id, queue, label, failedAt, failure }) => (
        <tr key={id}>
          <Th scope="row">{label}</Th>
          <Td nowrap>{formatDateTime(failedAt)}</Td>
          <Td wide>{failure}</Td>
          <Td>
            <div className="flex gap-2">
              <JobButton verb="Retry" action={retryJob} hidden={{ id, queue }} what={label} />
              <JobButton verb="Dismiss" action={dismissJob} hidden={{ id, queue }} what={label} />
            </div>
          </Td>
        </tr>
      ))}
    </Table>
  );
}

function JobButton({
  verb,
  action,
  hidden,
  what,
}: {
  verb: string;
  action: Action;
  hidden: Record<string, string>;
  what: string;
}): ReactElement {
  return (
    <ActionForm action={action} hidden={hidden}>
      <SubmitButton small variant="secondary" aria-label={`${verb} ${what}`}>
        {verb}
      </SubmitButton>
    </ActionForm>
  );
}
