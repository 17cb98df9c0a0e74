"use server";

import { runAction, type FormState } from "@/lib/access/next";
import { setEmailPreference } from "@/lib/access/people/account";
import { changePassword } from "@/lib/access/people/change-password";
import { createToken } from "@/lib/access/tokens/create-token";
import { revokeToken } from "@/lib/access/tokens/revoke-token";

export async function changePasswordAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, async (actor, fields) => {
    await changePassword(actor, fields);
    return "Your password is changed, and you are signed out everywhere else.";
  });
}

export async function setEmailPreferenceAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, async (actor, fields) => {
    await setEmailPreference(actor, fields);
    return "Saved.";
  });
}

export async function createTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, async (actor, fields) => ({
    success: "Copy your token now. It will not be shown again.",
    copy: await createToken(actor, fields),
  }));
}

export async function revokeTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, (actor, { tokenId }) => revokeToken(actor, String(tokenId)));
}
