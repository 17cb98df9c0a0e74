"use server";

import { runAction, type FormState } from "@/lib/runtime/http/next";
import type { IssuedLink } from "@/lib/features/people/password-links/issue-link";
import { invitePerson } from "@/lib/features/people/invite-person";
import { resetSignIn } from "@/lib/features/people/reset-sign-in";
import { setDisabled } from "@/lib/features/people/set-disabled";
import { updatePerson } from "@/lib/features/people/update-person";

export async function invitePersonAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:manage", form, async (admin, fields) => {
    const link = await invitePerson(admin, fields);
    return showLink(`${link.email} is invited.`, link);
  });
}

export async function updatePersonAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:manage", form, async (admin, fields) => {
    await updatePerson(admin, String(fields.personId), fields);
    return "Saved. It holds from their next request.";
  });
}

export async function resetSignInAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:manage", form, async (admin, { personId }) =>
    showLink("Any earlier password or link no longer works.", await resetSignIn(admin, String(personId))),
  );
}

export async function setDisabledAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("people:manage", form, async (admin, { personId, disabled }) => {
    await setDisabled(admin, String(personId), disabled === "true");
    return disabled === "true" ? "The account is disabled." : "The account is enabled.";
  });
}

function showLink(opening: string, { url, lasts, emailed }: IssuedLink): FormState {
  const delivery = emailed
    ? "This link is on its way to them by email."
    : "Give them this link, which is shown only now.";
  return { success: `${opening} ${delivery} It works once, for ${lasts}.`, copy: url };
}
