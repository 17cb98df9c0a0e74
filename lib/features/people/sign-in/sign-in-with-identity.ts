import { db } from "@/lib/platform/db/client";
import { findActor } from "@/lib/access/actor";
import { emailAddress } from "../email-address";
import { refuseSignIn, type SignInOutcome } from "./refuse-sign-in";
import { startSession } from "./sessions";

/** What an OpenID Connect provider says of a person, once its signature has been checked. */
export interface Identity {
  issuer: string;
  subject: string;
  email: unknown;
  /** Some providers, Microsoft's among them, leave it out. */
  emailVerified: unknown;
}

/** Admits only people who already have an account. */
export async function signInWithIdentity(identity: Identity, address?: string): Promise<SignInOutcome> {
  const email = emailAddress.safeParse(identity.email).data;
  if (!email || String(identity.emailVerified ?? true) !== "true") return refuseSignIn("unverified", null, address);
  const user = await db().user.findUnique({ where: { email } });
  if (!user) return refuseSignIn("not-invited", null, address);
  const actor = await findActor({ email }, { via: "portal", address });
  if (!actor) return refuseSignIn("disabled", user, address);

  // An address can pass to someone else, so the first identity to use it keeps it for as long as the provider is the same.
  const ssoSubject = `${identity.issuer} ${identity.subject}`;
  if (user.ssoSubject !== ssoSubject) {
    if (user.ssoSubject?.startsWith(`${identity.issuer} `)) return refuseSignIn("other-identity", user, address);
    await db().$transaction([
      db().user.update({ where: { email }, data: { ssoSubject } }),
      db().passwordLink.deleteMany({ where: { userId: user.id } }),
    ]);
  }
  return { sessionId: await startSession(actor, "single sign-on") };
}
