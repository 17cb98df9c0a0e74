import { notFound, openOrganization, openWindow, organizationIdOf, type Actor } from "@/lib/access";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import type { Transaction } from "@/lib/platform/db/client";
import type { Reporter } from "../load-standings";

/** One college, provider or district in one window. */
export interface OpenedCollege {
  window: WindowView;
  organization: Reporter;
  /** Its own id and its district's, whose staff may report for it. */
  staffOf: string[];
  /** Its page. */
  path: string;
}

export async function openCollege(
  tx: Transaction,
  actor: Actor,
  windowId: string,
  code: string,
): Promise<OpenedCollege> {
  const window = describeWindow(await openWindow(actor, windowId, tx));
  if (window.status === "draft") throw notFound("window");
  return collegeIn(window, await openOrganization(actor, organizationIdOf(window.state, code), tx));
}

export function collegeIn(window: WindowView, organization: Reporter): OpenedCollege {
  const { id, districtId, code } = organization;
  return {
    window,
    organization,
    staffOf: districtId ? [id, districtId] : [id],
    path: `/windows/${window.id}/colleges/${code}`,
  };
}
