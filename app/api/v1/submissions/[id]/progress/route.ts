import { route } from "@/lib/runtime/http/route";
import { getProgress, progressSchema } from "@/lib/features/submissions/get-progress";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See how far a submission's validation has come",
    response: progressSchema,
  },
  ({ actor, params }) => getProgress(actor, params.id),
);
