"use server";

import { runAction, type FormState } from "@/lib/runtime/http/next";
import type { HandedLink } from "@/lib/features/people/password-links/issue-link";
import { invitePerson } from "@/lib/features/people/invite-person";
import { resetSignIn } from "@/lib/features/people/reset-sign-in";
import { setDisabled } from "@/lib/features/people/set-disabled";
import { updatePerson } from "@/lib/features/people/update-person";
import { resetAuthenticator } from "@/lib/features/people/authenticator/reset-authenticator";

export async function invitePersonAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:invite", form, async (manager, fields) => {
    const link = await invitePerson(manager, fields);
    return showLink(`${link.email} is invited.`, link);
  });
}

export async function updatePersonAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:invite", form, async (manager, fields) => {
    await updatePerson(manager, String(fields.personId), fields);
    return "Saved. It holds from their next request.";
  });
}

export async function resetSignInAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:invite", form, async (manager, { personId }) =>
    showLink("Any earlier password or link no longer works.", await resetSignIn(manager, String(personId))),
  );
}

export async function setDisabledAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:invite", form, async (manager, { personId, disabled }) => {
    await setDisabled(manager, String(personId), disabled === "true");
    return disabled === "true" ? "The account is disabled." : "The account is enabled.";
  });
}

export async function resetAuthenticatorAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:manage", form, async (admin, { personId }) => {
    await resetAuthenticator(admin, String(personId));
    return "Their authenticator is reset, and they are signed out.";
  });
}

function showLink(opening: string, { url, lasts, emailed }: HandedLink): FormState {
  const delivery = emailed
    ? `${url ? "This" : "A"} link is on its way to them by email.`
    : "Give them this link, which is shown only now.";
  return { success: `${opening} ${delivery} It works once, for ${lasts}.`, copy: url ?? undefined };
}
