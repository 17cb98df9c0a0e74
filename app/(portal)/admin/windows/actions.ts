"use server";

import { redirect } from "next/navigation";
import { formatCount } from "@/components/ui/format";
import type { FormState } from "@/lib/access/form-state";
import { runAction } from "@/lib/access/next";
import { copyWindow } from "@/lib/submissions/windows/copy-window";
import { createWindow } from "@/lib/submissions/windows/create-window";
import { deleteDraft } from "@/lib/submissions/windows/delete-draft";
import { removeOverride } from "@/lib/submissions/windows/remove-override";
import { revalidateWindow } from "@/lib/submissions/windows/revalidate-window";
import { setExtension } from "@/lib/submissions/windows/set-extension";
import { setOverride } from "@/lib/submissions/windows/set-override";
import { setRequiredReporters } from "@/lib/submissions/windows/set-required-reporters";
import { setWindowStatus } from "@/lib/submissions/windows/set-window-status";
import { updateWindow } from "@/lib/submissions/windows/update-window";
import { setUpPath } from "../paths";

export async function create(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    redirect(setUpPath((await createWindow(actor, fields)).id));
  });
}

export async function copyToNextYear(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { windowId }) => {
    redirect(setUpPath((await copyWindow(actor, String(windowId))).id));
  });
}

export async function discardDraft(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { windowId }) => {
    await deleteDraft(actor, String(windowId));
    redirect("/admin/windows");
  });
}

export async function changeStatus(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    return `The window is ${(await setWindowStatus(actor, fields)).status}.`;
  });
}

export async function saveSetUp(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { requiredFiles = [], ...fields }) => {
    await updateWindow(actor, { requiredFiles, ...fields });
    return "The set-up is saved.";
  });
}

export async function saveReporters(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    return `Saved: ${(await setRequiredReporters(actor, fields)).required} must report.`;
  });
}

export async function giveExtension(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    await setExtension(actor, fields);
    return "The extension is saved.";
  });
}

export async function removeExtension(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, (actor, fields) => setExtension(actor, { ...fields, extendedTo: null }));
}

export async function changeEdit(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    await setOverride(actor, fields);
    return "The edit is changed for every check from now on.";
  });
}

export async function restoreEdit(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, removeOverride);
}

export async function checkAgain(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { windowId }) => {
    const { queued } = await revalidateWindow(actor, String(windowId));
    return `Checking ${formatCount(queued, "submission")} again. The board shows each verdict as it comes.`;
  });
}
