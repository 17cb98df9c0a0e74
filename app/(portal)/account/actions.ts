"use server";

import { actorSettingUp, runAction, type FormState } from "@/lib/runtime/http/next";
import { setEmailPreference } from "@/lib/features/people/account";
import { changePassword } from "@/lib/features/people/change-password";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { revokeToken } from "@/lib/features/people/tokens/revoke-token";
import { removeAuthenticator, renewRecoveryCodes } from "@/lib/features/people/authenticator/change-authenticator";
import { beginSetUp, confirmSetUp } from "@/lib/features/people/authenticator/set-up-authenticator";
import type { AuthenticatorState } from "@/components/people/account/authenticator-panel";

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

export async function beginSetUpAction(_: FormState, form: FormData): Promise<AuthenticatorState> {
  return runAction(
    "account:use",
    form,
    async (actor, fields) => ({ setUp: await beginSetUp(actor, fields) }),
    actorSettingUp,
  );
}

export async function confirmSetUpAction(_: FormState, form: FormData): Promise<AuthenticatorState> {
  return runAction(
    "account:use",
    form,
    async (actor, fields) => ({ recoveryCodes: await confirmSetUp(actor, fields) }),
    actorSettingUp,
  );
}

export async function changeAuthenticatorAction(_: FormState, form: FormData): Promise<AuthenticatorState> {
  return runAction("account:use", form, async (actor, fields) =>
    fields.change === "remove"
      ? removeAuthenticator(actor, fields)
      : { recoveryCodes: await renewRecoveryCodes(actor, fields) },
  );
}
