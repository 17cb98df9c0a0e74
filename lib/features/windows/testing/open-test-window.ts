import { admin } from "@/lib/access/testing/actors";
import { createWindow } from "../create-window";
import { addDays, today } from "@/lib/shared/days";
import { setWindowStatus } from "../set-window-status";

/** An open window, due in a month, for California's fall 2026 term unless `setUp` says otherwise. */
export async function openTestWindow(setUp: Record<string, unknown> = {}) {
  const actor = await admin();
  const usual = { collection: "ca-term", term: "267", opensOn: addDays(today(), -60), dueOn: addDays(today(), 30) };
  const { id } = await createWindow(actor, { ...usual, explainSwings: false, ...setUp });
  return setWindowStatus(actor, { windowId: id, status: "open" });
}
