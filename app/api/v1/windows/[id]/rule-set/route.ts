import { z } from "zod";
import { setWindowRules, windowRulesInput } from "@/lib/features/rule-drafts/set-window-rules";
import { route } from "@/lib/runtime/http/route";

export const PUT = route(
  {
    permission: "rules:manage",
    summary: "Give a window another published rule set",
    body: windowRulesInput,
    response: z.object({ queued: z.int().describe("Submissions to be checked again.") }),
  },
  ({ actor, params, body }) => setWindowRules(actor, params.id, body),
);
