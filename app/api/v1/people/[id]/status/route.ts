import { z } from "zod";
import { setDisabled } from "@/lib/features/people/set-disabled";
import { route } from "@/lib/runtime/http/route";

export const PUT = route(
  {
    permission: "people:invite",
    summary: "Remove a person, by disabling their account",
    description: "Their sessions and tokens end at once. Only an admin can enable them again.",
    body: z.object({ disabled: z.boolean() }),
  },
  ({ actor, params, body }) => setDisabled(actor, params.id, body.disabled),
);
