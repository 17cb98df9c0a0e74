import { z } from "zod";
import { route } from "@/lib/api/route";
import { decideSubmission, decisionInput } from "@/lib/submissions/cycle/decide-submission";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Approve or return a certified submission",
    body: decisionInput,
    response: z.object({ colleges: z.array(z.string()) }),
  },
  ({ actor, params, body }) => decideSubmission(actor, params.id, body),
);
