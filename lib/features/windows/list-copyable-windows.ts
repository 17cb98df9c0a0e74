import { authorize, type Actor } from "@/lib/access";
import { getDictionary } from "@/lib/states";
import type { WindowView } from "./describe-window";
import { listWindows } from "./list-windows";

/** The windows whose term has none yet a year later. */
export async function listCopyableWindows(actor: Actor): Promise<{ window: WindowView; nextTerm: string }[]> {
  authorize(actor, "window:manage");
  const windows = await listWindows(actor);
  return windows
    .map((window) => ({ window, nextTerm: getDictionary(window.state).calendar.addYears(window.term, 1) }))
    .filter(
      ({ window, nextTerm }) =>
        !windows.some(({ collection, term }) => collection === window.collection && term === nextTerm),
    );
}
