import { route } from "@/lib/api/route";
import { getReport } from "@/lib/reports/accepted/get-report";
import { reportQuery, reportSchema } from "@/lib/reports/accepted/report-schema";

export const GET = route(
  {
    permission: "report:read",
    summary: "Get a report from accepted data, for a college, a district or the state",
    query: reportQuery,
    response: reportSchema,
  },
  ({ actor, query }) => getReport(actor, query, "export"),
);
