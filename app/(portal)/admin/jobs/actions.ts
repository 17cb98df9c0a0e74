"use server";

import type { FormState } from "@/lib/shared/form-state";
import { runAction } from "@/lib/runtime/http/next";
import { dismissJob, retryJob } from "@/lib/runtime/worker/settle-failed-job";
import { setRetention } from "@/lib/features/submissions/retention/set-retention";
import { retryResult } from "@/lib/features/submissions/validating/retry-result";

export async function retryValidation(_: FormState, form: FormData): Promise<FormState> {
  return runAction("jobs:manage", form, (actor, { resultId }) => retryResult(actor, resultId));
}

export async function retryFailedJob(_: FormState, form: FormData): Promise<FormState> {
  return runAction("jobs:manage", form, retryJob);
}

export async function saveRetention(_: FormState, form: FormData): Promise<FormState> {
  return runAction("jobs:manage", form, async (actor, fields) => {
    const days = await setRetention(actor, fields);
    return days === null
      ? "Saved. Every version is kept."
      : "Saved. Versions past that age are cleared within the hour.";
  });
}

export async function dismissFailedJob(_: FormState, form: FormData): Promise<FormState> {
  return runAction("jobs:manage", form, dismissJob);
}
