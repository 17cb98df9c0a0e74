import { route } from "@/lib/runtime/http/route";
import { reviewSchema } from "@/lib/runtime/http/schemas/review";
import { getReview } from "@/lib/features/review/get-review";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See where a submission stands: certification, decisions and waivers",
    response: reviewSchema,
  },
  ({ actor, params }) => getReview(actor, params.id),
);
