import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { verdict } from "@/lib/runtime/http/schemas/report";
import { decideWaiver, waiverDecisionInput } from "@/lib/features/review/decide-waiver";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Grant or refuse a waiver",
    body: waiverDecisionInput,
    response: z.object({ verdict: verdict.nullable() }),
  },
  ({ actor, params, body }) => decideWaiver(actor, params.id, body),
);
