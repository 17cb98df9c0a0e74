import { getProviderSummary } from "@/lib/features/reports/washington/get-provider-summary";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { route } from "@/lib/runtime/http/route";
import { providerSummarySchema } from "@/lib/runtime/http/schemas/wabers";
import { NoRecords } from "@/lib/features/reports/part-source";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a WABERS+ submission's summary",
    query: resultQuery,
    response: providerSummarySchema,
  },
  async ({ actor, params, query }) => {
    const found = await getProviderSummary(actor, params.id, query, "export");
    if (!found) throw new NoRecords();
    return { summary: found.summary, isSnapshot: found.isSnapshot };
  },
);
