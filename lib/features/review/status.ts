import type { Decision, JobState } from "@/lib/platform/db/generated/enums";
import type { Verdict } from "@/lib/engine/validation/types";

/** In the order that a college passes through them. `failed` is a fault of the portal's, not of the files. */
export const STATUSES = [
  "not_started",
  "validating",
  "failed",
  "rejected",
  "incomplete",
  "accepted",
  "certified",
  "returned",
  "approved",
] as const;

export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Record<Status, string> = {
  not_started: "Not started",
  validating: "Validating",
  failed: "Could not be checked",
  rejected: "Rejected",
  incomplete: "Incomplete",
  accepted: "Accepted",
  certified: "Certified",
  returned: "Returned",
  approved: "Approved",
};

/** What becomes of a certification. It lapses when a newer version arrives before it is decided. */
export const STAGES = ["certified", "lapsed", "returned", "approved", "superseded"] as const;

export type Stage = (typeof STAGES)[number];

export const STAGE_LABELS: Record<Stage, string> = {
  certified: "Certified",
  lapsed: "Certification lapsed",
  returned: "Returned",
  approved: "Approved",
  superseded: "Approval superseded",
};

interface Facts {
  /** Of the newest validation of the newest version. Absent when nothing was sent. */
  job?: JobState;
  verdict?: Verdict | null;
  /** The last certification of that version. */
  certified?: { decision: Decision | null };
}

/** Partly accepted is within the window's tolerance, so it goes forward like any accepted version. */
export function stands(verdict: Verdict | null | undefined): boolean {
  return verdict === "accepted" || verdict === "accepted_with_warnings" || verdict === "partly_accepted";
}

export function isPending(job: JobState | undefined): boolean {
  return job === "queued" || job === "running";
}

export function statusOf({ job, verdict, certified }: Facts): Status {
  if (!job) return "not_started";
  if (certified && certified.decision !== "returned") return certified.decision ?? "certified";
  if (isPending(job)) return "validating";
  if (certified) return "returned";
  if (!verdict) return "failed";
  if (stands(verdict)) return "accepted";
  return verdict === "incomplete" ? "incomplete" : "rejected";
}

export function isSigned(status: Status): boolean {
  return status === "certified" || status === "approved";
}
