import { z } from "zod";
import { invalidField, openOrganization, parseInput, type Actor } from "@/lib/access";
import { formatDate } from "@/lib/shared/days";
import { notify } from "@/lib/features/notices";
import { changeWindow } from "./change-window";
import { columnOfDay } from "@/lib/shared/days";
import { describeWindow } from "./describe-window";
import { dayField } from "./window-input";

const CHOOSE = "Choose a college or district of this window's state.";

export const extensionInput = z.object({
  windowId: z.string(),
  organizationId: z.string(CHOOSE).min(1, CHOOSE),
  /** Null takes the extension away. */
  extendedTo: dayField("the extension's last day").nullable(),
});

/** Moves one organization's due date, and lets it upload and certify until then even if the window is closed. */
export async function setExtension(actor: Actor, input: unknown): Promise<void> {
  const { windowId, organizationId, extendedTo } = parseInput(extensionInput, input);
  await changeWindow(actor, windowId, async (tx, stored, audit) => {
    const window = describeWindow(stored);
    const { state, name } = await openOrganization(actor, organizationId, tx);
    if (state !== window.state) throw invalidField("organizationId", CHOOSE);
    if (extendedTo && extendedTo < window.dueOn) {
      throw invalidField("extendedTo", `An extension cannot end before the due date, ${formatDate(window.dueOn)}.`);
    }
    const data = { extendedTo: extendedTo ? columnOfDay(extendedTo) : null };
    await tx.reporting.upsert({
      where: { windowId_organizationId: { windowId, organizationId } },
      create: { windowId, organizationId, ...data },
      update: data,
    });
    const news = extendedTo
      ? `${name} has an extension to the end of ${formatDate(extendedTo)}, Pacific time.`
      : `${name} no longer has an extension.`;
    await audit(extendedTo ? "extension-given" : "extension-removed", news, organizationId);
    if (window.status === "draft") return;
    const colleges = await tx.organization.findMany({ where: { districtId: organizationId } });
    await notify(tx, {
      to: { staffOf: [organizationId, ...colleges.map(({ id }) => id)] },
      subject: `Extension ${extendedTo ? "given" : "removed"} for ${window.title}`,
      body: news,
      path: "/home",
    });
  });
}
