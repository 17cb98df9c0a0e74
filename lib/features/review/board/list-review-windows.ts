import { authorize, type Actor } from "@/lib/access";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { listWindows } from "@/lib/features/windows/list-windows";
import { loadBoard, tally, type Tally } from "./load-board";

export interface ReviewWindow {
  window: WindowView;
  tally: Tally;
}

/** Every window that has been opened, with how far its colleges have come. */
export async function listReviewWindows(actor: Actor): Promise<ReviewWindow[]> {
  authorize(actor, "review:read");
  const windows = (await listWindows(actor)).filter(({ status }) => status !== "draft");
  return Promise.all(windows.map(async (window) => ({ window, tally: tally(await loadBoard(actor, window)) })));
}
