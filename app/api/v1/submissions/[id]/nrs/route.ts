import { getNrs, nrsReportSchema } from "@/lib/features/reports/nrs/get-nrs";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a WABERS+ submission's federal tables",
    query: resultQuery,
    response: nrsReportSchema,
  },
  async ({ actor, params, query }) => getNrs(actor, await openProviderNrs(actor, params.id, query), "export"),
);
