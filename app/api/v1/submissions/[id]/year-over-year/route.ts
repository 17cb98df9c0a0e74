import { route } from "@/lib/api/route";
import { getYearOverYear } from "@/lib/reports/year-over-year/get-year-over-year";
import { yearOverYearSchema } from "@/lib/reports/year-over-year/year-over-year-schema";
import { resultQuery } from "@/lib/submissions/queries/open-result";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Compare a submission with the same term a year earlier",
    query: resultQuery,
    response: yearOverYearSchema,
  },
  ({ actor, params, query }) => getYearOverYear(actor, params.id, query, "export"),
);
