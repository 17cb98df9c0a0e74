import type { Transaction } from "@/lib/platform/db/client";
import { notify } from "@/lib/features/notices";
import type { Verdict } from "@/lib/engine/validation/types";
import { windowTitle } from "@/lib/features/windows/describe-window";

export const VERDICT_PHRASES: Record<Verdict, string> = {
  accepted: "accepted",
  accepted_with_warnings: "accepted with warnings",
  partly_accepted: "partly accepted",
  rejected: "rejected",
  incomplete: "incomplete",
};

const NEXT_STEPS: Record<Verdict, string> = {
  accepted: "It is ready to certify.",
  accepted_with_warnings: "Read the warnings, then certify it.",
  partly_accepted: "Correct the rejected records, or certify it without them.",
  rejected: "Its findings say what to correct.",
  incomplete: "A required file is missing.",
};

/** The sender hears of the whole set, and each college in a district's set of its own part alone. */
export async function announceResult(tx: Transaction, resultId: number): Promise<void> {
  const { submission, verdict, parts, number } = await tx.result.findUniqueOrThrow({
    where: { id: resultId },
    select: {
      number: true,
      verdict: true,
      submission: { include: { window: true, organization: true } },
      parts: { select: { verdict: true, organization: true } },
    },
  });
  const title = `${windowTitle(submission.window)}, version ${submission.version},`;
  const version = `Version ${submission.version} from ${submission.organization.name}`;
  const path = `/submissions/${submission.id}`;
  const to = { userIds: [submission.submitterId] };
  if (!verdict) {
    const body = `${version} could not be checked, through a fault of ours. Your files are safe, and an admin can run the check again.`;
    return notify(tx, { to, subject: `${title} could not be checked`, body, path });
  }
  const was = number > 1 ? "was checked again and is" : "is";
  await notify(tx, {
    to: number > 1 ? { ...to, staffOf: [submission.organizationId] } : to,
    subject: `${title} is ${VERDICT_PHRASES[verdict]}`,
    body: `${version} ${was} ${VERDICT_PHRASES[verdict]}. ${NEXT_STEPS[verdict]}`,
    path,
  });
  for (const part of parts.filter(({ organization }) => organization.id !== submission.organizationId)) {
    await notify(tx, {
      to: { staffOf: [part.organization.id] },
      subject: `${title} is ${VERDICT_PHRASES[part.verdict]}`,
      body: `${version} holds records of ${part.organization.name}. That part ${was} ${VERDICT_PHRASES[part.verdict]}.`,
      path,
    });
  }
}
