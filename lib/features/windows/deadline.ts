import type { Transaction } from "@/lib/platform/db/client";
import { formatDate } from "@/lib/shared/days";
import { dayOfColumn, today } from "@/lib/shared/days";
import type { WindowView } from "./describe-window";

/** A window's dates as they hold for one organization. */
export interface Deadline {
  dueOn: string;
  extended: boolean;
  /** Why it can neither upload nor certify today. Null when it can. */
  closedReason: string | null;
}

type Dates = Pick<WindowView, "status" | "opensOn" | "dueOn">;

/** `extensions` are the organization's own and its district's. */
export function deadlineOf(window: Dates, extensions: readonly (Date | null | undefined)[], day: string): Deadline {
  const extendedTo = extensions
    .flatMap((column) => (column ? [dayOfColumn(column)] : []))
    .sort()
    .at(-1);
  const dueOn = extendedTo && extendedTo > window.dueOn ? extendedTo : window.dueOn;
  return { dueOn, extended: dueOn !== window.dueOn, closedReason: whyClosed(window, extendedTo, day) };
}

export async function findDeadline(
  tx: Transaction,
  window: WindowView,
  organization: { id: string; districtId: string | null },
): Promise<Deadline> {
  const reportings = await tx.reporting.findMany({
    where: {
      windowId: window.id,
      organizationId: { in: [organization.id, organization.districtId ?? organization.id] },
    },
    select: { extendedTo: true },
  });
  const extensions = reportings.map(({ extendedTo }) => extendedTo);
  return deadlineOf(window, extensions, today());
}

function whyClosed(window: Dates, extendedTo: string | undefined, day: string): string | null {
  if (window.status === "draft") return "This window has not been opened yet.";
  if (window.status === "open")
    return day < window.opensOn ? `This window opens on ${formatDate(window.opensOn)}.` : null;
  if (!extendedTo) return "This window is closed. Ask the state office for an extension.";
  if (day <= extendedTo) return null;
  return `This window is closed, and your extension ended on ${formatDate(extendedTo)}. Ask the state office for another.`;
}
