import { route } from "@/lib/runtime/http/route";
import { getYearOverYear } from "@/lib/features/review/year-over-year/get-year-over-year";
import { yearOverYearSchema } from "@/lib/features/review/year-over-year/year-over-year-schema";
import { resultQuery } from "@/lib/features/results/queries/open-result";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Compare a submission with the same term a year earlier",
    query: resultQuery,
    response: yearOverYearSchema,
  },
  ({ actor, params, query }) => getYearOverYear(actor, params.id, query, "export"),
);
