import { route } from "@/lib/api/route";
import { cycleSchema } from "@/lib/api/schemas/cycle";
import { getCycle } from "@/lib/submissions/cycle/get-cycle";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See where a submission stands: certification, decisions and waivers",
    response: cycleSchema,
  },
  ({ actor, params }) => getCycle(actor, params.id),
);
