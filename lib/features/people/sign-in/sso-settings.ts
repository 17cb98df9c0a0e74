import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";

export interface SsoSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** Completes "Continue with ...". */
  name: string;
}

const NEEDED = "is needed when TERMGATE_OIDC_ISSUER is set";

const environment = z.object({
  TERMGATE_OIDC_ISSUER: z.url({ protocol: /^https?$/, error: "must be the provider's https:// address" }),
  TERMGATE_OIDC_CLIENT_ID: z.string(NEEDED),
  TERMGATE_OIDC_CLIENT_SECRET: z.string(NEEDED),
  TERMGATE_OIDC_NAME: z.string().default("single sign-on"),
});

/** Null when single sign-on is not set up. */
export function ssoSettings(): SsoSettings | null {
  if (!process.env.TERMGATE_OIDC_ISSUER) return null;
  const env = readEnvironment(environment);
  return {
    issuer: env.TERMGATE_OIDC_ISSUER.replace(/\/$/, ""),
    clientId: env.TERMGATE_OIDC_CLIENT_ID,
    clientSecret: env.TERMGATE_OIDC_CLIENT_SECRET,
    name: env.TERMGATE_OIDC_NAME,
  };
}
