"use server";

import { addStateReport } from "@/lib/features/state-reports/add-state-report";
import { runAction } from "@/lib/runtime/http/next";
import type { FormState } from "@/lib/shared/form-state";

export async function addReport(_: FormState, form: FormData): Promise<FormState> {
  return runAction("submission:create", form, async (actor, fields) => {
    await addStateReport(actor, String(fields.submissionId), fields);
    return "The report is added, and shown on this page.";
  });
}
