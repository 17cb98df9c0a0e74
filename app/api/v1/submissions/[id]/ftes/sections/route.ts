import { z } from "zod";
import { listFtesSections, sectionsQuery } from "@/lib/features/reports/ftes/list-ftes-details";
import { route } from "@/lib/runtime/http/route";
import { pagingFields } from "@/lib/shared/paging";
import { sectionSchema } from "@/lib/states/california/ftes/schema";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a submission's sections by their estimated FTES",
    query: sectionsQuery,
    response: z.object({ sections: z.array(sectionSchema), ...pagingFields }),
  },
  ({ actor, params, query }) => listFtesSections(actor, params.id, query),
);
