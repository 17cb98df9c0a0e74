import { confirmation, confirmSetUp } from "@/lib/features/people/authenticator/set-up-authenticator";
import { route } from "@/lib/runtime/http/route";
import { recoveryCodesSchema } from "@/lib/runtime/http/schemas/people";

export const POST = route(
  {
    permission: "account:use",
    summary: "Turn your authenticator on",
    body: confirmation,
    response: recoveryCodesSchema,
  },
  async ({ actor, body }) => ({ recoveryCodes: await confirmSetUp(actor, body) }),
);
