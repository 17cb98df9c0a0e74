import { beginning, beginSetUp, setUpView } from "@/lib/features/people/authenticator/set-up-authenticator";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "account:use",
    summary: "Begin to set up an authenticator",
    description: "`current` is your password. Nothing changes at sign-in until you confirm it with a code.",
    body: beginning,
    response: setUpView,
  },
  ({ actor, body }) => beginSetUp(actor, body),
);
