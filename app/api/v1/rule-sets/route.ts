import { z } from "zod";
import { listRuleSets, stateRulesView } from "@/lib/features/rule-drafts/list-rule-sets";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "rules:manage",
    summary: "List your states' published rule sets and drafts",
    response: z.object({ states: z.array(stateRulesView) }),
  },
  async ({ actor }) => ({ states: await listRuleSets(actor) }),
);
