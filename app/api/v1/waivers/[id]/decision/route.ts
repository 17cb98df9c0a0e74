import { z } from "zod";
import { route } from "@/lib/api/route";
import { verdict } from "@/lib/api/schemas/report";
import { decideWaiver, waiverDecisionInput } from "@/lib/submissions/cycle/decide-waiver";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Grant or refuse a waiver",
    body: waiverDecisionInput,
    response: z.object({ verdict: verdict.nullable() }),
  },
  ({ actor, params, body }) => decideWaiver(actor, params.id, body),
);
