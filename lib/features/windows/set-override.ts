import { z } from "zod";
import { invalidField, parseInput, type Actor } from "@/lib/access";
import { findEdit } from "@/lib/engine/validation/catalog";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { maskTypedText, typedText } from "./typed-text";
import { changeWindow } from "./change-window";
import { changeableEdits } from "./changeable-edits";
import { describeOverride } from "./describe-override";
import { optionalField, percentField } from "./window-input";

export const overrideInput = z.object({
  windowId: z.string(),
  edit: z.string("Choose an edit.").trim().min(1, "Choose an edit."),
  severity: optionalField(z.enum(["error", "warning"], "Choose error or warning.")),
  limit: optionalField(percentField("the limit")),
  reason: typedText("Give the reason. College staff will see it."),
});

/** Changes an edit's severity or limit for one window. Results made before it stay as they are until checked again. */
export async function setOverride(actor: Actor, input: unknown): Promise<void> {
  const { windowId, edit, ...asked } = parseInput(overrideInput, input);
  await changeWindow(actor, windowId, async (tx, window, audit) => {
    const rules = await rulesOfWindow(window, tx);
    const usual = changeableEdits(rules, window).find(({ id }) => id === edit);
    if (!usual) {
      const isFormat = findEdit(rules, edit)?.kind === "format";
      throw invalidField(
        "edit",
        isFormat ? "A format edit cannot be changed." : "This window runs no edit with that id.",
      );
    }
    if (asked.limit !== undefined && usual.limit === undefined) {
      throw invalidField("limit", `${edit} has no limit to change.`);
    }
    const data = {
      severity: asked.severity === usual.severity ? null : (asked.severity ?? null),
      limit: asked.limit === usual.limit ? null : (asked.limit ?? null),
      reason: maskTypedText(asked.reason),
    };
    if (data.severity === null && data.limit === null) {
      throw invalidField("severity", "Choose a severity or a limit that differs from the edit's usual one.");
    }
    const override = await tx.editOverride.upsert({
      where: { windowId_edit: { windowId, edit } },
      create: { windowId, edit, ...data },
      update: data,
    });
    await tx.window.update({ where: { id: windowId }, data: { rulesChangedAt: new Date() } });
    await audit("edit-changed", `${edit}: ${describeOverride(rules, override).change} Reason: ${data.reason}`);
  });
}
