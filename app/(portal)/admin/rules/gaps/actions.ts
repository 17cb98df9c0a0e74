"use server";

import { redirect } from "next/navigation";
import { draftPath } from "@/lib/features/rule-sets/paths";
import { draftGaps } from "@/lib/features/state-reports/draft-gaps";
import { runAction } from "@/lib/runtime/http/next";
import type { FormState } from "@/lib/shared/form-state";

export async function openAsDraft(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor) => redirect(draftPath(await draftGaps(actor))));
}
