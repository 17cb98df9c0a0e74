"use server";

import { redirect } from "next/navigation";
import { formatCount } from "@/lib/shared/format";
import type { FormState } from "@/lib/shared/form-state";
import { runAction } from "@/lib/runtime/http/next";
import { copyWindow } from "@/lib/features/windows/copy-window";
import { createWindow } from "@/lib/features/windows/create-window";
import { deleteDraft } from "@/lib/features/windows/delete-draft";
import { removeOverride } from "@/lib/features/windows/remove-override";
import { revalidateWindow } from "@/lib/features/review/revalidate-window";
import { setExtension } from "@/lib/features/windows/set-extension";
import { setOverride } from "@/lib/features/windows/set-override";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { updateWindow } from "@/lib/features/windows/update-window";
import { setUpPath } from "@/components/review/paths";
import { formatDate } from "@/lib/shared/days";
import { setFtesRate } from "@/lib/features/reports/ftes/set-ftes-rate";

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
    const { status, upcoming, opensOn } = await setWindowStatus(actor, fields);
    return upcoming ? `The window opens on ${formatDate(opensOn)}.` : `The window is ${status}.`;
  });
}

export async function saveSetUp(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, { requiredFiles = [], ...fields }) => {
    await updateWindow(actor, { requiredFiles, ...fields, explainSwings: Boolean(fields.explainSwings) });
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

export async function saveFtesRate(_: FormState, form: FormData): Promise<FormState> {
  return runAction("window:manage", form, async (actor, fields) => {
    await setFtesRate(actor, String(fields.windowId), fields);
    return "The rate is saved.";
  });
}
