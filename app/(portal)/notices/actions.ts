"use server";

import { runAction, type FormState } from "@/lib/runtime/http/next";
import { markNoticesRead } from "@/lib/features/notices/mark-notices-read";

export async function markNoticesReadAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, markNoticesRead);
}
