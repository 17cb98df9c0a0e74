"use server";

import { runAction, type FormState } from "@/lib/access/next";
import { markNoticesRead } from "@/lib/notices/mark-notices-read";

export async function markNoticesReadAction(_: FormState, form: FormData): Promise<FormState> {
  return runAction("account:use", form, markNoticesRead);
}
