"use server";

import { redirect } from "next/navigation";
import { runPublicAction, type FormState } from "@/lib/runtime/http/next";
import { redeemLink } from "@/lib/features/people/password-links/redeem-link";

export async function choosePasswordAction(_: FormState, form: FormData): Promise<FormState> {
  return runPublicAction(form, async (fields, address) => {
    await redeemLink(fields, address);
    redirect("/sign-in?done=password");
  });
}
