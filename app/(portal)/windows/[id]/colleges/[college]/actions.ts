"use server";

import { decideExtension } from "@/lib/features/review/college/decide-extension";
import { requestExtension } from "@/lib/features/review/college/request-extension";
import { writeToCollege } from "@/lib/features/review/college/write-to-college";
import { runAction, type FormState } from "@/lib/runtime/http/next";

export async function comment(_: FormState, form: FormData): Promise<FormState> {
  return runAction("comment:write", form, async (actor, { windowId, college, ...fields }) => {
    await writeToCollege(actor, String(windowId), String(college), fields);
    return "Your message was sent.";
  });
}

export async function askForExtension(_: FormState, form: FormData): Promise<FormState> {
  return runAction("extension:request", form, (actor, { windowId, college, ...fields }) =>
    requestExtension(actor, String(windowId), String(college), fields),
  );
}

export async function answerExtension(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { windowId, college, ...fields }) => {
    await decideExtension(actor, String(windowId), String(college), fields);
    return `The extension is ${fields.decision}.`;
  });
}
