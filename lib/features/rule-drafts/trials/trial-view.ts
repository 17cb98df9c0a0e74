import { z } from "zod";
import type { RuleDraft, RuleTrial, Window } from "@/lib/platform/db/generated/client";
import { windowTitle } from "@/lib/features/windows/describe-window";

const verdict = z.enum(["accepted", "accepted_with_warnings", "partly_accepted", "rejected", "incomplete"]);
const findings = z.object({ errors: z.int(), warnings: z.int() });

const outcome = z.object({
  submissionId: z.string(),
  college: z.string(),
  name: z.string(),
  signed: z.boolean().describe("Certified or approved, so that publishing would not check it again."),
  before: verdict,
  after: verdict,
  edits: z
    .array(z.object({ edit: z.string(), before: findings, after: findings }))
    .describe("Those whose findings change."),
  faults: z.array(z.object({ edit: z.string(), count: z.int(), reason: z.string() })).describe("Rules that threw."),
});
export type Outcome = z.output<typeof outcome>;

export const trialView = z.object({
  windowId: z.string(),
  windowTitle: z.string(),
  state: z.enum(["queued", "running", "done", "failed"]),
  progress: z.number().describe("From 0 to 1."),
  submissions: z.int(),
  outdated: z.boolean().describe("The draft has changed since the trial began."),
  startedAt: z.iso.datetime(),
  outcomes: z.array(outcome).describe("One for each college tried so far."),
});
export type TrialView = z.output<typeof trialView>;

export function describeTrial(trial: RuleTrial & { window: Window }, draft: RuleDraft): TrialView {
  return {
    windowId: trial.windowId,
    windowTitle: windowTitle(trial.window),
    state: trial.state,
    progress: trial.progress,
    submissions: trial.submissionIds.length,
    outdated: trial.source !== draft.source,
    startedAt: trial.createdAt.toISOString(),
    outcomes: (trial.outcomes as Outcome[]).toSorted((a, b) => a.name.localeCompare(b.name)),
  };
}
