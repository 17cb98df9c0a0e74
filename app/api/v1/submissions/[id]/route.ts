import { route } from "@/lib/runtime/http/route";
import { submissionSchema } from "@/lib/runtime/http/schemas/report";
import { getSubmissionReport } from "@/lib/runtime/http/submissions/get-submission-report";
import { resultQuery } from "@/lib/features/results/queries/open-result";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a submission's verdict and report",
    description: "The report has the fields that `termgate check --json` prints.",
    query: resultQuery,
    response: submissionSchema,
  },
  ({ actor, params, query }) => getSubmissionReport(actor, params.id, query),
);
