import { emailSettings } from "@/lib/platform/mail/email-settings";
import { requestsPerMinute } from "@/lib/runtime/http/request-rate";
import { idleMinutes } from "@/lib/features/people/sign-in/sessions";
import { ssoSettings } from "@/lib/features/people/sign-in/sso-settings";
import { longestTokenDays } from "@/lib/features/people/tokens/token-life";
import { isAuthenticatorRequired } from "@/lib/features/people/authenticator/requirement";

/** Throws at start-up for a setting that would otherwise fail someone's first sign-in or email. */
export function checkAccessSettings(): void {
  for (const read of [
    ssoSettings,
    emailSettings,
    idleMinutes,
    isAuthenticatorRequired,
    longestTokenDays,
    requestsPerMinute,
  ])
    read();
}
