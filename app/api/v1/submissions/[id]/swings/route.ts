import { z } from "zod";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { explainSwings, explanationsInput } from "@/lib/features/review/explain-swings";
import { listSwings, swingSchema } from "@/lib/features/review/year-over-year/list-swings";
import { route } from "@/lib/runtime/http/route";

const response = z.object({
  required: z.boolean().describe("The window takes no certification until each is explained."),
  swings: z.array(swingSchema),
});

export const GET = route(
  {
    permission: "submission:read",
    summary: "List the large swings since a year earlier, with their explanations",
    query: resultQuery,
    response,
  },
  ({ actor, params, query }) => listSwings(actor, params.id, query, "export"),
);

export const POST = route(
  { permission: "swing:explain", summary: "Explain large swings", body: explanationsInput, response },
  async ({ actor, params, body }) => {
    await explainSwings(actor, params.id, body);
    return listSwings(actor, params.id, {}, "export");
  },
);
