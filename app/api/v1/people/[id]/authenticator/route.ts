import { resetAuthenticator } from "@/lib/features/people/authenticator/reset-authenticator";
import { route } from "@/lib/runtime/http/route";

export const DELETE = route(
  { permission: "people:manage", summary: "Reset a person's authenticator, and sign them out" },
  ({ actor, params }) => resetAuthenticator(actor, params.id),
);
