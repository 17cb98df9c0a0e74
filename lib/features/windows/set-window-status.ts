import { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import { formatDate } from "@/lib/shared/days";
import { notify } from "@/lib/features/notices";
import { changeWindow } from "./change-window";
import { describeWindow, type WindowView } from "./describe-window";
import { mustReport } from "./must-report";

export const windowStatusInput = z.object({ windowId: z.string(), status: z.enum(["open", "closed"]) });

/** Opens, closes or reopens a window. Closing waits for a submission that is being let in. */
export async function setWindowStatus(actor: Actor, input: unknown): Promise<WindowView> {
  const { windowId, status } = parseInput(windowStatusInput, input);
  return changeWindow(actor, windowId, async (tx, before, audit) => {
    if (before.status === status) throw new Refusal("conflict", `This window is already ${status}.`);
    if (before.status === "draft" && status === "closed") {
      throw new Refusal("conflict", "This window has not been opened, so it cannot be closed.");
    }
    const window = describeWindow(await tx.window.update({ where: { id: windowId }, data: { status } }));
    if (status === "closed") {
      await audit("window-closed", "Closed the window.");
    } else {
      await audit("window-opened", before.status === "draft" ? "Opened the window." : "Reopened the window.");
      await announceOpening(tx, window);
    }
    return window;
  });
}

async function announceOpening(tx: Transaction, window: WindowView): Promise<void> {
  const opens = window.upcoming ? `opens on ${formatDate(window.opensOn)}` : "is open";
  await notify(tx, {
    to: { staffOf: await mustReport(tx, window.id) },
    subject: `The window for ${window.title} ${opens}`,
    body: `Upload and certify your files by the end of ${formatDate(window.dueOn)}, Pacific time.`,
    path: "/home",
  });
}
