import { db } from "@/lib/platform/db/client";
import { findActor } from "@/lib/access/actor";
import { passwordMatches } from "../passwords";
import { emailAddress } from "../email-address";
import { refuseSignIn, type SignInOutcome } from "./refuse-sign-in";
import { startSession } from "./sessions";
import { admitAttempt, forgiveAttempt } from "./throttle";
import { spendCode } from "../authenticator/codes";

/** Answers alike whether or not the account exists, until the password is right. */
export async function signInWithPassword(
  typedEmail: string,
  password: string,
  address?: string,
  code = "",
): Promise<SignInOutcome> {
  const email = emailAddress.safeParse(typedEmail).data ?? "";
  if (!(await admitAttempt(email, address))) return { problem: "throttled" };
  const user = await db().user.findUnique({ where: { email } });
  if (!(await passwordMatches(user?.passwordHash, password))) return refuseSignIn("wrong", user, address);
  const actor = await findActor({ email }, { via: "portal", address });
  if (!actor) return refuseSignIn("disabled", user, address);
  await forgiveAttempt(email, address);

  const authenticator = await db().authenticator.findUnique({ where: { userId: actor.id } });
  if (!authenticator?.confirmedAt) return { sessionId: await startSession(actor, "a password") };
  if (!code.trim()) return { problem: "code-needed" };
  const outcome = await spendCode(authenticator, code);
  if (outcome === "throttled") return { problem: "code-throttled" };
  if (outcome === "wrong") return refuseSignIn("wrong-code", user, address);
  const method = outcome === "app" ? "a password and a code" : "a password and a recovery code";
  return { sessionId: await startSession(actor, method) };
}
