import { z } from "zod";
import { invalidField, openOrganization, parseInput, type Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Organization } from "@/lib/platform/db/generated/client";
import { formatDate } from "@/lib/shared/days";
import { notify } from "@/lib/features/notices";
import { changeWindow, type Audit } from "./change-window";
import { columnOfDay } from "@/lib/shared/days";
import { describeWindow, type WindowView } from "./describe-window";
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
    const organization = await openOrganization(actor, organizationId, tx);
    if (organization.state !== window.state) throw invalidField("organizationId", CHOOSE);
    await extend(tx, audit, window, organization, extendedTo, "extendedTo");
  });
}

export const NO_REQUEST = { askedUntil: null, askedInId: null };

/** `field` names the input that gave the day. */
export async function extend(
  tx: Transaction,
  audit: Audit,
  window: WindowView,
  { id: organizationId, name, districtId }: Pick<Organization, "id" | "name" | "districtId">,
  extendedTo: string | null,
  field: string,
): Promise<void> {
  if (extendedTo && extendedTo < window.dueOn) {
    throw invalidField(field, `An extension cannot end before the due date, ${formatDate(window.dueOn)}.`);
  }
  const windowId = window.id;
  const data = { extendedTo: extendedTo ? columnOfDay(extendedTo) : null };
  await tx.reporting.upsert({
    where: { windowId_organizationId: { windowId, organizationId } },
    create: { windowId, organizationId, ...data },
    update: data,
  });
  if (data.extendedTo) {
    // It answers the organization's own request, and those of a district's colleges that it covers.
    const covered = { organization: { districtId: organizationId }, askedUntil: { lte: data.extendedTo } };
    await tx.reporting.updateMany({ where: { windowId, OR: [{ organizationId }, covered] }, data: NO_REQUEST });
  }
  const news = extendedTo
    ? `${name} has an extension to the end of ${formatDate(extendedTo)}, Pacific time.`
    : `${name} no longer has an extension.`;
  await audit(extendedTo ? "extension-given" : "extension-removed", news, organizationId);
  if (window.status === "draft") return;
  const colleges = await tx.organization.findMany({ where: { districtId: organizationId } });
  await notify(tx, {
    to: { staffOf: [organizationId, ...colleges.map(({ id }) => id), ...(districtId ? [districtId] : [])] },
    subject: `Extension ${extendedTo ? "given" : "removed"} for ${window.title}`,
    body: news,
    path: "/home",
  });
}
