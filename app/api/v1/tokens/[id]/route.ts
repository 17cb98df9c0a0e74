import { revokeToken } from "@/lib/features/people/tokens/revoke-token";
import { route } from "@/lib/runtime/http/route";

export const DELETE = route(
  {
    permission: "account:use",
    summary: "Revoke an API token",
  },
  ({ actor, params }) => revokeToken(actor, params.id),
);
