import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";

const environment = z.object({ TERMGATE_REQUIRE_TOTP: z.stringbool("must be true or false").default(false) });

/** Whether the operator asks for a code with every password sign-in. */
export function isAuthenticatorRequired(): boolean {
  return readEnvironment(environment).TERMGATE_REQUIRE_TOTP;
}
