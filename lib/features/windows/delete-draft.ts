import { Refusal, type Actor } from "@/lib/access";
import { changeWindow } from "./change-window";

export async function deleteDraft(actor: Actor, windowId: string): Promise<void> {
  await changeWindow(actor, windowId, async (tx, window, audit) => {
    if (window.status !== "draft") throw new Refusal("conflict", "A window that has been opened cannot be deleted.");
    await tx.window.delete({ where: { id: windowId } });
    await audit("window-deleted", "Deleted the draft.");
  });
}
