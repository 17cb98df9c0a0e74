import { cache } from "react";
import type { SearchParams } from "@/components/ui";
import type { Actor } from "@/lib/access";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfResult, rulesOfWindow } from "@/lib/features/rule-sets";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getSubmission, type SubmissionView } from "@/lib/features/submissions/get-submission";

export interface SubmissionPageProps<Params = object> {
  params: Promise<{ id: string } & Params>;
  searchParams: Promise<SearchParams>;
}

/** The layout and its page both authorize with this, at the cost of one query. */
export const loadSubmission = cache(async (id: string): Promise<{ actor: Actor; submission: SubmissionView }> => {
  const actor = await requireActor("submission:read");
  return { actor, submission: await orNotFound(getSubmission(actor, id)) };
});

/** The rules that judged the result of this number, or else the current one. */
export function rulesOfShown({ results, window }: SubmissionView, result?: string): Promise<Rulebook> {
  const shown = results.find(({ number, current }) => (result ? number === Number(result) : current));
  return shown?.rulesVersion ? rulesOfResult({ ...shown, term: window.term }) : rulesOfWindow(window);
}
