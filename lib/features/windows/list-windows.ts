import { authorize, windowScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { describeWindow, type WindowView } from "./describe-window";

/** Drafts, then open windows, then closed ones; of each, the latest due first. */
export async function listWindows(actor: Actor): Promise<WindowView[]> {
  authorize(actor, "submission:read");
  const windows = await db().window.findMany({
    where: windowScope(actor),
    orderBy: [{ status: "asc" }, { dueOn: "desc" }, { state: "asc" }, { createdAt: "asc" }],
  });
  return windows.map(describeWindow);
}
