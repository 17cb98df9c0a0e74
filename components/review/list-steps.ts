import { formatDate, VERDICTS, type Tone } from "@/components/ui";
import type { ReviewPart } from "@/lib/features/review/get-review";
import { stands } from "@/lib/features/review/status";
import type { SubmissionView } from "@/lib/features/submissions/get-submission";
import { today } from "@/lib/shared/days";
import type { Verdict } from "@/lib/engine/validation/types";

export interface Step {
  name: string;
  detail: string;
  /** Neutral for a step that has not been reached. */
  tone: Tone;
}

/** The way from upload to approval, and how far one version has come along it. */
export function listSteps(
  { createdAt, whole }: Pick<SubmissionView, "createdAt" | "whole">,
  verdict: Verdict,
  parts: readonly ReviewPart[],
): Step[] {
  return [
    { name: "Upload", detail: `Sent on ${formatDate(createdAt)}`, tone: "success" },
    { name: "Check", detail: VERDICTS[verdict].label, tone: VERDICTS[verdict].tone },
    { name: "Certify", ...certifying(verdict, parts, whole) },
    { name: "State review", ...reviewing(parts) },
  ];
}

function certifying(verdict: Verdict, parts: readonly ReviewPart[], whole: boolean): Omit<Step, "name"> {
  const signed = parts.flatMap(({ certified }) => certified ?? []);
  if (signed.length > 0) {
    const detail = signed.length < parts.length ? forSome(signed, parts) : `on ${formatDate(signed[0].certifiedAt)}`;
    return { detail: `Certified ${detail}`, tone: "success" };
  }
  const current = parts.find(({ replacedBy }) => !replacedBy);
  if (!current) return { detail: "A newer version has replaced this one", tone: "neutral" };
  if (current.closedReason) return { detail: "The window is closed", tone: "neutral" };
  const due = `${today() > current.dueOn ? ". It was due on" : ", by"} ${formatDate(current.dueOn)}`;
  if (!whole) return { detail: `Your district certifies${due}`, tone: "neutral" };
  return stands(verdict)
    ? { detail: `Ready to certify${due}`, tone: "info" }
    : { detail: `Once accepted${due}`, tone: "neutral" };
}

function reviewing(parts: readonly ReviewPart[]): Omit<Step, "name"> {
  const decided = (decision: string): ReviewPart[] => parts.filter(({ certified }) => certified?.decision === decision);
  const say = (word: string, some: ReviewPart[]): string =>
    some.length < parts.length ? `${word} ${forSome(some, parts)}` : word;
  const [returned, approved] = [decided("returned"), decided("approved")];
  if (returned.length > 0) return { detail: say("Returned", returned), tone: "warning" };
  const waiting = parts.filter(({ certified, replacedBy }) => certified && !certified.decision && !replacedBy);
  if (waiting.length > 0) return { detail: say("Awaiting a decision", waiting), tone: "info" };
  if (approved.length > 0) return { detail: say("Approved", approved), tone: "success" };
  return { detail: "Follows certification", tone: "neutral" };
}

function forSome(some: readonly unknown[], all: readonly unknown[]): string {
  return `for ${some.length} of ${all.length}`;
}
