import { route } from "@/lib/runtime/http/route";
import { getAcceptedReport } from "@/lib/features/reports/accepted/get-accepted-report";
import { reportQuery, reportSchema } from "@/lib/features/reports/accepted/report-schema";

export const GET = route(
  {
    permission: "report:read",
    summary: "Get a report from accepted data, for a college, a district or the state",
    query: reportQuery,
    response: reportSchema,
  },
  ({ actor, query }) => getAcceptedReport(actor, query, "export"),
);
