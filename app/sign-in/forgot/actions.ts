"use server";

import { runPublicAction, type FormState } from "@/lib/runtime/http/next";
import { requestReset } from "@/lib/features/people/password-links/request-reset";

export async function requestResetAction(_: FormState, form: FormData): Promise<FormState> {
  return runPublicAction(form, async (fields, address) => {
    await requestReset(fields, address);
    return "If that address has an account with a password, a link is on its way to it.";
  });
}
