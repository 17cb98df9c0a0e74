import { pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { listNotices, noticePage } from "@/lib/features/notices/list-notices";

export const GET = route(
  {
    permission: "account:use",
    summary: "List your notices, newest first",
    query: pagingQuery,
    response: noticePage,
  },
  ({ actor, query }) => listNotices(actor, query),
);
