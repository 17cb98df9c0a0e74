import { db } from "@/lib/platform/db/client";
import { findActor } from "@/lib/access/actor";
import { passwordMatches } from "../passwords";
import { emailAddress } from "../email-address";
import { refuseSignIn, type SignInOutcome } from "./refuse-sign-in";
import { startSession } from "./sessions";
import { admitAttempt, forgiveAttempt } from "./throttle";

/** Answers alike whether or not the account exists, until the password is right. */
export async function signInWithPassword(
  typedEmail: string,
  password: string,
  address?: string,
): Promise<SignInOutcome> {
  const email = emailAddress.safeParse(typedEmail).data ?? "";
  if (!(await admitAttempt(email, address))) return { problem: "throttled" };
  const user = await db().user.findUnique({ where: { email } });
  if (!(await passwordMatches(user?.passwordHash, password))) return refuseSignIn("wrong", user, address);
  const actor = await findActor({ email }, { via: "portal", address });
  if (!actor) return refuseSignIn("disabled", user, address);
  await forgiveAttempt(email, address);
  return { sessionId: await startSession(actor, "a password") };
}
