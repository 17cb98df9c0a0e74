import { authorize, openOrganization, openWindow, Refusal, type Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Organization, Window } from "@/lib/platform/db/generated/client";
import { findDeadline } from "./deadline";
import { describeWindow } from "./describe-window";
import { lockReporting } from "./lock-reporting";

/** Lets a new version in. Until `tx` ends the window cannot close, and nobody else can act on this college in it. */
export async function admitSubmission(
  tx: Transaction,
  actor: Actor,
  windowId: string,
  organizationId: string,
): Promise<{ window: Window; organization: Organization }> {
  authorize(actor, "submission:create");
  const organization = await openOrganization(actor, organizationId, tx);
  const window = await openWindow(actor, windowId, tx);
  await lockReporting(tx, windowId, organizationId);
  await refuseIfClosed(tx, windowId, organizationId);
  return { window, organization };
}

export async function refuseIfClosed(tx: Transaction, windowId: string, organizationId: string): Promise<void> {
  const window = describeWindow(await tx.window.findUniqueOrThrow({ where: { id: windowId } }));
  const organization = await tx.organization.findUniqueOrThrow({ where: { id: organizationId } });
  const { closedReason } = await findDeadline(tx, window, organization);
  if (closedReason) throw new Refusal("conflict", `${window.title}. ${closedReason}`);
}
