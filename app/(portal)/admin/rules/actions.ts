"use server";

import { redirect } from "next/navigation";
import { changeDraft } from "@/lib/features/rule-drafts/change-draft";
import { discardDraft } from "@/lib/features/rule-drafts/discard-draft";
import { openDraft } from "@/lib/features/rule-drafts/open-draft";
import { publishDraft } from "@/lib/features/rule-drafts/publish-draft";
import { replaceDraftFile } from "@/lib/features/rule-drafts/save-draft";
import { setWindowRules } from "@/lib/features/rule-drafts/set-window-rules";
import { startTrial } from "@/lib/features/rule-drafts/trials/start-trial";
import { draftPath, RULES_PATH } from "@/lib/features/rule-sets/paths";
import { runAction } from "@/lib/runtime/http/next";
import { formatCount } from "@/lib/shared/format";
import type { FormState } from "@/lib/shared/form-state";

export async function startDraft(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, fields) => redirect(draftPath(await openDraft(actor, fields))));
}

export async function replaceFile(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, fields) => {
    await replaceDraftFile(actor, fields.draftId, fields);
    return "Saved. The problems and differences above are those of the new file.";
  });
}

export async function addChange(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, fields) => {
    await changeDraft(actor, fields.draftId, fields);
    redirect(draftPath(String(fields.draftId)));
  });
}

export async function takeBack(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, (actor, { draftId, kind, path }) =>
    changeDraft(actor, draftId, { kind, path: String(path).split("/").map(decodeURIComponent) }),
  );
}

export async function tryDraft(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, (actor, fields) => startTrial(actor, fields.draftId, fields));
}

export async function publish(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, fields) => {
    const { version, queued } = await publishDraft(actor, fields.draftId, fields);
    redirect(`${RULES_PATH}?published=${version}&queued=${queued}`);
  });
}

export async function discard(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, { draftId }) => {
    await discardDraft(actor, draftId);
    redirect(RULES_PATH);
  });
}

export async function changeWindowRules(_: FormState, form: FormData): Promise<FormState> {
  return runAction("rules:manage", form, async (actor, fields) => {
    const { queued } = await setWindowRules(actor, fields.windowId, fields);
    return `The window now uses these rules.${queued > 0 ? ` Checking ${formatCount(queued, "submission")} again.` : ""}`;
  });
}
