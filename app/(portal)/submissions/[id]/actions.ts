"use server";

import { redirect } from "next/navigation";
import type { FormState } from "@/lib/shared/form-state";
import { runAction } from "@/lib/runtime/http/next";
import { addComment } from "@/lib/features/review/add-comment";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { decideWaiver } from "@/lib/features/review/decide-waiver";
import { requestWaiver } from "@/lib/features/review/request-waiver";
import { withdrawApproval } from "@/lib/features/review/withdraw-approval";
import { receiptPath } from "@/components/review/paths";
import { revokeWaiver } from "@/lib/features/review/revoke-waiver";
import { explainSwings } from "@/lib/features/review/explain-swings";

export async function certify(_: FormState, form: FormData): Promise<FormState> {
  return runAction("submission:certify", form, async (actor, { submissionId, resultId, ...fields }) => {
    const receipt = await certifySubmission(actor, String(submissionId), {
      resultId,
      // The boxes bear the name under which a refusal speaks of them.
      acknowledgedEdits: fields.acknowledgeWarnings,
      acknowledgeRejected: Boolean(fields.acknowledgeRejected),
    });
    redirect(receiptPath(receipt.submissionId, receipt.number));
  });
}

/** Each box is named "swing COLLEGE ID". One left empty explains nothing. */
export async function explain(_: FormState, form: FormData): Promise<FormState> {
  return runAction("swing:explain", form, async (actor, { submissionId, ...fields }) => {
    const explanations = Object.entries(fields).flatMap(([name, text]) => {
      const [, college, swing] = /^swing (\S+) (.+)$/.exec(name) ?? [];
      return swing && String(text).trim() ? { college, swing, text } : [];
    });
    await explainSwings(actor, String(submissionId), { explanations });
    return "Your explanations are saved.";
  });
}

export async function decide(_: FormState, form: FormData): Promise<FormState> {
  return runAction("review:decide", form, async (actor, { submissionId, colleges = [], ...fields }) => {
    await decideSubmission(actor, String(submissionId), { colleges, ...fields });
    return "Your decision is recorded.";
  });
}

export async function withdraw(_: FormState, form: FormData): Promise<FormState> {
  return runAction("review:decide", form, (actor, fields) =>
    withdrawApproval(actor, String(fields.submissionId), fields),
  );
}

export async function askForWaiver(_: FormState, form: FormData): Promise<FormState> {
  return runAction("waiver:request", form, async (actor, fields) => {
    await requestWaiver(actor, String(fields.submissionId), fields);
  });
}

export async function answerWaiver(_: FormState, form: FormData): Promise<FormState> {
  return runAction("review:decide", form, async (actor, fields) => {
    await decideWaiver(actor, String(fields.waiverId), fields);
  });
}

export async function revoke(_: FormState, form: FormData): Promise<FormState> {
  return runAction("review:decide", form, async (actor, fields) => {
    await revokeWaiver(actor, String(fields.waiverId), fields);
  });
}

export async function comment(_: FormState, form: FormData): Promise<FormState> {
  return runAction("comment:write", form, async (actor, fields) => {
    await addComment(actor, String(fields.submissionId), fields);
    return "Your message was sent.";
  });
}
