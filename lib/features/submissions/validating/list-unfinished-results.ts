import { authorize, submissionScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { JobState } from "@/lib/platform/db/generated/enums";
import { windowTitle } from "@/lib/features/windows/describe-window";

export interface UnfinishedResult {
  id: number;
  submissionId: string;
  sender: string;
  window: string;
  version: number;
  state: JobState;
  progress: number;
  attempts: number;
  failure: string | null;
  createdAt: string;
}

const SHOWN = 100;

/** Validations in these states, oldest first, but for failures that a later result has made moot. */
export async function listUnfinishedResults(actor: Actor, states: JobState[]): Promise<UnfinishedResult[]> {
  authorize(actor, "jobs:manage");
  const results = await db().result.findMany({
    where: { state: { in: states }, submission: { prunedAt: null, ...submissionScope(actor) } },
    include: {
      submission: { include: { organization: true, window: true, currentResult: { select: { number: true } } } },
    },
    orderBy: { id: "asc" },
  });
  return results
    .filter(({ state, number, submission }) => state !== "failed" || number > (submission.currentResult?.number ?? 0))
    .slice(0, SHOWN)
    .map(({ id, submission, state, progress, attempts, failure, createdAt }) => ({
      id,
      submissionId: submission.id,
      sender: submission.organization.name,
      window: windowTitle(submission.window),
      version: submission.version,
      state,
      progress,
      attempts,
      failure,
      createdAt: createdAt.toISOString(),
    }));
}
