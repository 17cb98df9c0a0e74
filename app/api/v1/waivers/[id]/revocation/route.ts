import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { verdict } from "@/lib/runtime/http/schemas/report";
import { revocationInput, revokeWaiver } from "@/lib/features/review/revoke-waiver";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Revoke a granted waiver",
    body: revocationInput,
    response: z.object({ verdict: verdict.nullable() }),
  },
  ({ actor, params, body }) => revokeWaiver(actor, params.id, body),
);
