"use server";

import { redirect } from "next/navigation";
import type { FormState } from "@/lib/shared/form-state";
import { runAction } from "@/lib/runtime/http/next";
import { activateReferenceTable } from "@/lib/features/reference-tables/activate-reference-table";
import { addReferenceTable } from "@/lib/features/reference-tables/add-reference-table";
import { removeReferenceTable } from "@/lib/features/reference-tables/remove-reference-table";

export async function previewTable(_: FormState, form: FormData): Promise<FormState> {
  return runAction("reference:manage", form, async (actor, fields) => {
    redirect(`/admin/reference-tables/${await addReferenceTable(actor, fields)}`);
  });
}

export async function activateTable(_: FormState, form: FormData): Promise<FormState> {
  return runAction("reference:manage", form, (actor, { id }) => activateReferenceTable(actor, id));
}

export async function removeTable(_: FormState, form: FormData): Promise<FormState> {
  return runAction("reference:manage", form, async (actor, { id }) => {
    await removeReferenceTable(actor, id);
    redirect("/admin/reference-tables");
  });
}
