import { z } from "zod";
import { comparedRuleSet, getRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "account:use",
    summary: "Get a published rule set's differences from another",
    description: "Its files need no token: `/rule-sets/VERSION.yaml` is the admin's, and `.json` the whole set.",
    query: z.object({ since: z.string().optional().describe("By default, the shipped set that it extends.") }),
    response: comparedRuleSet,
  },
  ({ params, query }) => getRuleSet(params.version, query.since),
);
