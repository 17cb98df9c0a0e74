import { emailSettings } from "@/lib/notices/email/email-settings";
import { requestsPerMinute } from "./request-rate";
import { idleMinutes } from "./sign-in/sessions";
import { ssoSettings } from "./sign-in/sso-settings";

/** Throws at start-up for a setting that would otherwise fail someone's first sign-in or email. */
export function checkAccessSettings(): void {
  for (const read of [ssoSettings, emailSettings, idleMinutes, requestsPerMinute]) read();
}
