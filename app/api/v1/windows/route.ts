import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { windowSchema } from "@/lib/runtime/http/schemas/window";
import { WindowStatus } from "@/lib/platform/db/generated/enums";
import { listWindows } from "@/lib/features/windows/list-windows";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List the windows of your states",
    query: pagingQuery.extend({
      collection: z.string().optional(),
      term: z.string().optional(),
      status: z.enum(WindowStatus).optional(),
    }),
    response: z.object({ windows: z.array(windowSchema), ...pagingFields }),
  },
  async ({ actor, query }) => {
    const filters = (["collection", "term", "status"] as const).filter((field) => query[field]);
    const windows = (await listWindows(actor)).filter((window) =>
      filters.every((field) => window[field] === query[field]),
    );
    return pageOf("windows", windows, query);
  },
);
