import { authorize, openWindow, recordAudit, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { windowTitle } from "./describe-window";
import { lockWindow } from "./lock-reporting";

export type Audit = (action: string, summary: string, organizationId?: string) => Promise<void>;

/** Runs an admin's change on the window as it is once all other acts in it have finished. */
export async function changeWindow<Outcome>(
  actor: Actor,
  windowId: string,
  change: (tx: Transaction, window: Window, audit: Audit) => Promise<Outcome>,
): Promise<Outcome> {
  authorize(actor, "window:manage");
  await openWindow(actor, windowId);
  return db().$transaction(async (tx) => {
    await lockWindow(tx, windowId);
    const window = await openWindow(actor, windowId, tx);
    return change(tx, window, (action, summary, organizationId) =>
      recordAudit(tx, actor, {
        action: `setting.${action}`,
        summary: `${windowTitle(window)}. ${summary}`,
        state: window.state,
        organizationId,
        subject: window.id,
      }),
    );
  });
}
