import { z } from "zod";
import { listTokens, tokenView } from "@/lib/features/people/tokens/list-tokens";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "account:use",
    summary: "List your API tokens",
    description: "A token cannot make another. Make them on the account page or with `termgate token create`.",
    query: pagingQuery,
    response: z.object({ tokens: z.array(tokenView), ...pagingFields }),
  },
  async ({ actor, query }) => pageOf("tokens", await listTokens(actor), query),
);
