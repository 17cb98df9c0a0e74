import { z } from "zod";
import { type Actor, invalidField, parseInput } from "@/lib/access";
import { changeWindow } from "@/lib/features/windows/change-window";
import { formatDollars } from "@/lib/states/california/ftes/wording";
import { settingField } from "../setting-field";

export const ftesRateInput = z.object({
  dollarsPerFtes: settingField("the dollars for one FTES", 1, 100_000).describe("Null removes the rate."),
});

export async function setFtesRate(actor: Actor, windowId: string, input: unknown): Promise<void> {
  const { dollarsPerFtes } = parseInput(ftesRateInput, input);
  await changeWindow(actor, windowId, async (tx, { collection }, audit) => {
    if (collection !== "ca-term") throw invalidField("dollarsPerFtes", "Only California's term files earn FTES.");
    await tx.window.update({ where: { id: windowId }, data: { dollarsPerFtes } });
    await audit("ftes-rate", dollarsPerFtes ? `One FTES is ${formatDollars(dollarsPerFtes)}.` : "FTES has no rate.");
  });
}
