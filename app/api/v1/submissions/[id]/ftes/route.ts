import { z } from "zod";
import { getSubmissionFtes } from "@/lib/features/reports/ftes/get-submission-ftes";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { route } from "@/lib/runtime/http/route";
import { ftesSchema } from "@/lib/states/california/ftes/schema";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Estimate a California term submission's FTES",
    query: resultQuery,
    response: z.object({ ftes: ftesSchema }),
  },
  async ({ actor, params, query }) => ({ ftes: await getSubmissionFtes(actor, params.id, query) }),
);
