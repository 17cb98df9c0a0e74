import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { decideSubmission, decisionInput } from "@/lib/features/review/decide-submission";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Approve or return a certified submission",
    body: decisionInput,
    response: z.object({ colleges: z.array(z.string()) }),
  },
  ({ actor, params, body }) => decideSubmission(actor, params.id, body),
);
