import { z } from "zod";
import { invalidField, parseInput, type Actor } from "@/lib/access";
import { changeWindow } from "./change-window";

export const requiredReportersInput = z.object({
  windowId: z.string(),
  organizationIds: z.array(z.string()).max(5000).default([]),
});

/** Says who must report. Others may still send files, but are never reminded or marked late for sending none. */
export async function setRequiredReporters(actor: Actor, input: unknown): Promise<{ required: number }> {
  const { windowId, organizationIds } = parseInput(requiredReportersInput, input);
  return changeWindow(actor, windowId, async (tx, window, audit) => {
    const organizations = await tx.organization.findMany({
      where: { state: window.state },
      include: { reportings: { where: { windowId, required: true } } },
      orderBy: { code: "asc" },
    });
    const chosen = organizations.filter(({ id }) => organizationIds.includes(id));
    if (chosen.length < new Set(organizationIds).size) {
      throw invalidField("organizationIds", "Choose only colleges and districts of this window's state.");
    }
    const added = chosen.filter(({ reportings }) => reportings.length === 0);
    const dropped = organizations.filter((one) => one.reportings.length > 0 && !chosen.includes(one));

    await tx.reporting.createMany({
      data: added.map(({ id }) => ({ windowId, organizationId: id })),
      skipDuplicates: true,
    });
    for (const [changed, required] of [[added, true] as const, [dropped, false] as const]) {
      if (changed.length === 0) continue;
      const organizationId = { in: changed.map(({ id }) => id) };
      await tx.reporting.updateMany({ where: { windowId, organizationId }, data: { required } });
      const codes = changed.map(({ code }) => code).join(", ");
      await audit("reporters-changed", `${required ? "Must now report" : "Need no longer report"}: ${codes}.`);
    }
    return { required: chosen.length };
  });
}
