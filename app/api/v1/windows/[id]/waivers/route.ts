import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { waiverSchema } from "@/lib/runtime/http/schemas/review";
import { WaiverStatus } from "@/lib/platform/db/generated/enums";
import { listWaivers } from "@/lib/features/review/list-waivers";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a window's waivers",
    query: pagingQuery.extend({ status: z.enum(WaiverStatus).optional() }),
    response: z.object({ waivers: z.array(waiverSchema), ...pagingFields }),
  },
  async ({ actor, params, query }) => pageOf("waivers", await listWaivers(actor, params.id, query), query),
);
