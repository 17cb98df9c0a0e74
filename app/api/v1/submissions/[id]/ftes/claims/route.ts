import { z } from "zod";
import { claimsQuery, listFtesClaims } from "@/lib/features/reports/ftes/list-ftes-details";
import { route } from "@/lib/runtime/http/route";
import { pagingFields } from "@/lib/shared/paging";
import { claimSchema } from "@/lib/states/california/ftes/schema";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List the enrollments that look under-claimed or over-claimed",
    query: claimsQuery,
    response: z.object({ enrollments: z.array(claimSchema), ...pagingFields }),
  },
  ({ actor, params, query }) => listFtesClaims(actor, params.id, query),
);
