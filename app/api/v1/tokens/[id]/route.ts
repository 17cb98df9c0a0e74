import { revokeToken } from "@/lib/access/tokens/revoke-token";
import { route } from "@/lib/api/route";

export const DELETE = route(
  {
    permission: "account:use",
    summary: "Revoke an API token",
  },
  ({ actor, params }) => revokeToken(actor, params.id),
);
