import { cache } from "react";
import type { SearchParams } from "@/components/ui";
import type { Actor } from "@/lib/access";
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
