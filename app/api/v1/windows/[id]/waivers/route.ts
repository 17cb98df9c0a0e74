import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/api/paging";
import { route } from "@/lib/api/route";
import { waiverSchema } from "@/lib/api/schemas/cycle";
import { WaiverStatus } from "@/lib/db/generated/enums";
import { listWaivers } from "@/lib/submissions/cycle/list-waivers";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a window's waivers",
    query: pagingQuery.extend({ status: z.enum(WaiverStatus).optional() }),
    response: z.object({ waivers: z.array(waiverSchema), ...pagingFields }),
  },
  async ({ actor, params, query }) => pageOf("waivers", await listWaivers(actor, params.id, query), query),
);
