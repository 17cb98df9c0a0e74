import { getStateSummary } from "@/lib/features/reports/washington/get-state-summary";
import { route } from "@/lib/runtime/http/route";
import { stateSummarySchema } from "@/lib/runtime/http/schemas/wabers";
import { quarterQuery } from "@/lib/features/reports/washington/open-quarter";

export const GET = route(
  {
    permission: "report:statewide",
    summary: "Read the state's WABERS+ summary, with small groups suppressed",
    query: quarterQuery,
    response: stateSummarySchema,
  },
  ({ actor, params, query }) => getStateSummary(actor, params.id, query),
);
