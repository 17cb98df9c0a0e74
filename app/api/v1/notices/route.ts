import { pagingQuery } from "@/lib/api/paging";
import { route } from "@/lib/api/route";
import { listNotices, noticePage } from "@/lib/notices/list-notices";

export const GET = route(
  {
    permission: "account:use",
    summary: "List your notices, newest first",
    query: pagingQuery,
    response: noticePage,
  },
  ({ actor, query }) => listNotices(actor, query),
);
