import { resetSignIn } from "@/lib/features/people/reset-sign-in";
import { route } from "@/lib/runtime/http/route";
import { linkSchema } from "@/lib/runtime/http/schemas/people";

export const POST = route(
  {
    permission: "people:invite",
    summary: "Repeat an invitation or, as an admin, reset a password",
    response: linkSchema,
  },
  ({ actor, params }) => resetSignIn(actor, params.id),
);
