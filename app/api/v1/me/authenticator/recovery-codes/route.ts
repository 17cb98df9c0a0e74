import { bothFactors, renewRecoveryCodes } from "@/lib/features/people/authenticator/change-authenticator";
import { route } from "@/lib/runtime/http/route";
import { recoveryCodesSchema } from "@/lib/runtime/http/schemas/people";

export const POST = route(
  {
    permission: "account:use",
    summary: "Replace your recovery codes",
    body: bothFactors,
    response: recoveryCodesSchema,
  },
  async ({ actor, body }) => ({ recoveryCodes: await renewRecoveryCodes(actor, body) }),
);
