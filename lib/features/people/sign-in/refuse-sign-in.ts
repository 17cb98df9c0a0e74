import { db } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import { recordAudit } from "@/lib/access/audit";
import type { SignInProblem } from "./problems";

export type SignInOutcome = { sessionId: string } | { problem: SignInProblem };

const REASONS: Record<Exclude<SignInProblem, "throttled" | "code-needed" | "code-throttled">, string> = {
  wrong: "the password was wrong",
  "wrong-code": "the password was right, but the code was wrong or had been used",
  disabled: "the account is disabled",
  "not-invited": "single sign-on named someone who is not invited",
  unverified: "single sign-on gave no verified email address",
  "other-identity": "single sign-on named a different identity from before",
};

export async function refuseSignIn(
  problem: keyof typeof REASONS,
  user: User | null,
  address: string | undefined,
): Promise<SignInOutcome> {
  const reason = problem === "wrong" && !user ? "no account has that email address" : REASONS[problem];
  await recordAudit(
    db(),
    { via: "portal", address, id: user?.id, email: user?.email, states: user?.states ?? [] },
    { action: "sign-in.refused", summary: `A sign-in was refused: ${reason}.`, organizationId: user?.organizationId },
  );
  return { problem };
}
