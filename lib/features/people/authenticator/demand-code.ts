import { z } from "zod";
import type { Authenticator } from "@/lib/platform/db/generated/client";
import { invalidField, Refusal } from "@/lib/shared/refusal";
import { describeSignInProblem } from "../sign-in/problems";
import { spendCode } from "./codes";

export const codeField = z.string("Enter a code.").trim().min(1, "Enter a code.");

/** For someone who is signed in, and changes their authenticator. */
export async function demandCode(authenticator: Authenticator, code: string): Promise<void> {
  const outcome = await spendCode(authenticator, code);
  if (outcome === "throttled") throw new Refusal("too_many", describeSignInProblem("code-throttled"));
  if (outcome === "wrong") throw invalidField("code", describeSignInProblem("wrong-code"));
}
