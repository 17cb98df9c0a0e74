import type { NextAuthOptions, Profile } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import type { OAuthConfig } from "next-auth/providers/oauth";
import { log } from "@/lib/platform/log";
import type { SignInOutcome } from "@/lib/features/people/sign-in/refuse-sign-in";
import { sessionCookieName, sessionSecret, usesHttps } from "../session-cookie";
import { endSession, LONGEST_SESSION_MS } from "@/lib/features/people/sign-in/sessions";
import { signInWithIdentity } from "@/lib/features/people/sign-in/sign-in-with-identity";
import { signInWithPassword } from "@/lib/features/people/sign-in/sign-in-with-password";
import { ssoSettings, type SsoSettings } from "@/lib/features/people/sign-in/sso-settings";

type Claims = Profile & { sub: string; email_verified?: unknown };

/** Made for one request. The cookie holds only the id of a session in the database, which decides everything else. */
export function authOptions(address: string | undefined): NextAuthOptions {
  const sso = ssoSettings();
  let sessionId: string | undefined;

  /** Gives the problem, if any. next-auth would put the message of a thrown error in the address bar. */
  async function attempt(signingIn: Promise<SignInOutcome>): Promise<string | undefined> {
    const outcome = await signingIn.catch((error: unknown) => {
      log.error({ err: error }, "a sign-in failed");
      return { problem: "fault" };
    });
    if ("problem" in outcome) return outcome.problem;
    sessionId = outcome.sessionId;
  }

  const password = CredentialsProvider({
    credentials: { email: {}, password: {}, code: {} },
    async authorize(typed) {
      const { email, password, code = "" } = typed ?? {};
      const problem = await attempt(signInWithPassword(String(email), String(password), address, String(code)));
      if (problem) throw new Error(problem);
      return { id: "" };
    },
  });

  return {
    secret: sessionSecret(),
    providers: sso ? [password, openIdProvider(sso)] : [password],
    session: { strategy: "jwt", maxAge: LONGEST_SESSION_MS / 1000 },
    pages: { signIn: "/sign-in", signOut: "/account", error: "/sign-in" },
    cookies: {
      sessionToken: {
        name: sessionCookieName(),
        options: { httpOnly: true, sameSite: "lax", path: "/", secure: usesHttps() },
      },
    },
    callbacks: {
      async signIn({ account, profile }) {
        if (!sso || account?.provider !== "sso") return sessionId !== undefined;
        const { sub, email, email_verified } = profile as Claims;
        const identity = { issuer: sso.issuer, subject: sub, email, emailVerified: email_verified };
        const problem = await attempt(signInWithIdentity(identity, address));
        return problem ? `/sign-in?error=${problem}` : true;
      },
      jwt: ({ token }) => ({ sessionId: sessionId ?? token.sessionId }),
    },
    events: { signOut: ({ token }) => endSession(String(token.sessionId), address) },
    logger: {
      error: (code, details) =>
        log.warn({ code, err: details instanceof Error ? details : details.error }, "next-auth reported an error"),
    },
  };
}

function openIdProvider({ issuer, clientId, clientSecret, name }: SsoSettings): OAuthConfig<Claims> {
  return {
    id: "sso",
    type: "oauth",
    name,
    clientId,
    clientSecret,
    wellKnown: `${issuer}/.well-known/openid-configuration`,
    authorization: { params: { scope: "openid email profile" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Some providers give the email address, or say that it is unverified, only when asked.
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        const saysAll = claims.email && claims.email_verified != null;
        if (saysAll || !client.issuer.metadata.userinfo_endpoint) return claims;
        const asked = await client.userinfo(tokenSet);
        const verified = [claims.email_verified, asked.email_verified].filter((said) => said != null);
        const email_verified = verified.every((said) => String(said) === "true");
        return { ...claims, email: claims.email ?? asked.email, email_verified };
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}
