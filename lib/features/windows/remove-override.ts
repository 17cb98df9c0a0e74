import { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { changeWindow } from "./change-window";

export const removeOverrideInput = z.object({ windowId: z.string(), edit: z.string() });

export async function removeOverride(actor: Actor, input: unknown): Promise<void> {
  const { windowId, edit } = parseInput(removeOverrideInput, input);
  await changeWindow(actor, windowId, async (tx, _window, audit) => {
    const { count } = await tx.editOverride.deleteMany({ where: { windowId, edit } });
    if (count === 0) throw new Refusal("conflict", "That edit already has its usual severity and limit.");
    await tx.window.update({ where: { id: windowId }, data: { rulesChangedAt: new Date() } });
    await audit("edit-restored", `${edit} has its usual severity and limit again.`);
  });
}
