"use server";

import { setReportSettings } from "@/lib/features/reports/set-report-settings";
import { runAction } from "@/lib/runtime/http/next";
import type { FormState } from "@/lib/shared/form-state";

export async function saveSetting(_: FormState, form: FormData): Promise<FormState> {
  return runAction("report:configure", form, async (actor, { organizationId, ...fields }) => {
    await setReportSettings(actor, String(organizationId), fields);
    return "Saved. The figures on this page follow it.";
  });
}
