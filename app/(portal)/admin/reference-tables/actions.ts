"use server";

import { redirect } from "next/navigation";
import type { FormState } from "@/lib/access/form-state";
import { runAction } from "@/lib/access/next";
import { activateReferenceTable } from "@/lib/submissions/reference/activate-reference-table";
import { addReferenceTable } from "@/lib/submissions/reference/add-reference-table";
import { removeReferenceTable } from "@/lib/submissions/reference/remove-reference-table";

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
