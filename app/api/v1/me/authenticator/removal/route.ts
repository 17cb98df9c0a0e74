import { bothFactors, removeAuthenticator } from "@/lib/features/people/authenticator/change-authenticator";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  { permission: "account:use", summary: "Remove your authenticator", body: bothFactors },
  ({ actor, body }) => removeAuthenticator(actor, body),
);
