import { recordAudit } from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { windowTitle } from "@/lib/features/windows/describe-window";
import type { Transaction } from "@/lib/platform/db/client";
import { receiptNumber } from "./receipt-number";

/** Called as a version takes the place of a college's last. If that one awaited a decision, both sides are told. */
export async function announceLapse(
  tx: Transaction,
  windowId: string,
  organizationId: string,
  newerId: string,
): Promise<void> {
  const lapsed = await tx.certifiedPart.findFirst({
    where: {
      organizationId,
      decision: null,
      certification: { submission: { reportings: { some: { windowId, organizationId } } } },
    },
    include: { organization: true, certification: { include: { submission: { include: { window: true } } } } },
  });
  if (!lapsed) return;
  const { number, signerId, submission } = lapsed.certification;
  const newer = await tx.submission.findUniqueOrThrow({ where: { id: newerId }, include: { organization: true } });
  const title = windowTitle(submission.window);
  const news =
    `The certification of version ${submission.version} for ${lapsed.organization.name}, with receipt ` +
    `${receiptNumber(number)}, has lapsed: version ${newer.version} from ${newer.organization.name} has replaced it.`;
  await recordAudit(tx, null, {
    action: "decision.lapsed",
    summary: `${title}. ${news}`,
    organizationId,
    subject: submission.id,
  });
  await notify(tx, {
    to: {
      staffOf: [organizationId, submission.organizationId, newer.organizationId],
      userIds: [signerId],
      reviewersOf: submission.window.state,
    },
    subject: `${lapsed.organization.name}’s certification of ${title} has lapsed`,
    body: `${news} There is nothing for the state to review until the new version is certified.`,
    path: `/submissions/${newerId}`,
  });
}
