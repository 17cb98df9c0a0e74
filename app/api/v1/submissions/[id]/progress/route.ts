import { route } from "@/lib/api/route";
import { getProgress, progressSchema } from "@/lib/submissions/queries/get-progress";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See how far a submission's validation has come",
    response: progressSchema,
  },
  ({ actor, params }) => getProgress(actor, params.id),
);
