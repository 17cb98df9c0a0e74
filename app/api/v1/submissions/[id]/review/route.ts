import { route } from "@/lib/runtime/http/route";
import { cycleSchema } from "@/lib/runtime/http/schemas/cycle";
import { getCycle } from "@/lib/features/review/get-review";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See where a submission stands: certification, decisions and waivers",
    response: cycleSchema,
  },
  ({ actor, params }) => getCycle(actor, params.id),
);
