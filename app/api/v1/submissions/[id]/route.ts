import { route } from "@/lib/api/route";
import { submissionSchema } from "@/lib/api/schemas/report";
import { getReport } from "@/lib/api/submissions/get-report";
import { resultQuery } from "@/lib/submissions/queries/open-result";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a submission's verdict and report",
    description: "The report has the fields that `termgate check --json` prints.",
    query: resultQuery,
    response: submissionSchema,
  },
  ({ actor, params, query }) => getReport(actor, params.id, query),
);
