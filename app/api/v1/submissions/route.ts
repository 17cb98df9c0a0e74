import { route } from "@/lib/runtime/http/route";
import { listSubmissions, submissionPage, submissionsQuery } from "@/lib/runtime/http/submissions/list-submissions";
import { createSubmission } from "@/lib/features/submissions/create-submission";
import { createdSubmissionSchema, newSubmissionSchema } from "@/lib/features/uploads/schemas";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List the submissions that you reach, newest first",
    query: submissionsQuery,
    response: submissionPage,
  },
  ({ actor, query }) => listSubmissions(actor, query),
);

export const POST = route(
  {
    permission: "submission:create",
    summary: "Make a submission of completed uploads",
    description: "Its validation is queued in the same transaction. Read the submission until it has a verdict.",
    body: newSubmissionSchema,
    response: createdSubmissionSchema,
    status: 201,
  },
  ({ actor, body }) => createSubmission(actor, body),
);
