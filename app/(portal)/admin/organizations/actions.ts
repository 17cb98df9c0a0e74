"use server";

import { redirect } from "next/navigation";
import { runAction, type FormState } from "@/lib/runtime/http/next";
import { createOrganization } from "@/lib/features/organizations/create-organization";
import { updateOrganization } from "@/lib/features/organizations/update-organization";

export async function createOrganizationAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("organizations:manage", form, async (admin, fields) => {
    const { id } = await createOrganization(admin, fields);
    redirect(`/admin/organizations/${id}`);
  });
}

export async function updateOrganizationAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("organizations:manage", form, async (admin, fields) => {
    await updateOrganization(admin, String(fields.organizationId), fields);
    return "Saved.";
  });
}
