import { getNrs, nrsReportSchema } from "@/lib/features/reports/nrs/get-nrs";
import { openStateNrs } from "@/lib/features/reports/nrs/open-nrs";
import { quarterQuery } from "@/lib/features/reports/washington/open-quarter";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "report:statewide",
    summary: "Read the state's federal tables, with small groups suppressed",
    query: quarterQuery,
    response: nrsReportSchema,
  },
  async ({ actor, params, query }) => getNrs(actor, await openStateNrs(actor, params.id, query), "export"),
);
