import { authorize, organizationScope, windowScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { loadStandings, type Standing } from "./load-standings";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";

export interface StaffWindow {
  window: WindowView;
  /** Of the organization where the person works. */
  standing: Standing;
  /** A district's colleges. Empty for a college. */
  colleges: Standing[];
}

/** Open windows, soonest due first, then the closed ones that concerned the person's organizations, newest first. */
export async function listStaffWindows(actor: Actor): Promise<StaffWindow[]> {
  authorize(actor, "submission:create");
  const organization = organizationScope(actor);
  const windows = await db().window.findMany({
    where: {
      ...windowScope(actor),
      OR: [
        { status: "open" },
        { reportings: { some: { organization } } },
        { reportings: { some: { organizationId: actor.organization?.districtId ?? "", extendedTo: { not: null } } } },
      ],
    },
  });
  const listed: StaffWindow[] = [];
  for (const window of windows.map(describeWindow)) {
    const standings = await loadStandings(db(), window, organization);
    const standing = standings.find((candidate) => candidate.organization.id === actor.organization?.id);
    if (standing) listed.push({ window, standing, colleges: standings.filter((other) => other !== standing) });
  }
  const isCurrent = ({ window, standing }: StaffWindow): boolean => window.status === "open" || !standing.closedReason;
  const byDueDate = (a: StaffWindow, b: StaffWindow): number =>
    a.standing.dueOn.localeCompare(b.standing.dueOn) || a.window.title.localeCompare(b.window.title);
  listed.sort(byDueDate);
  return [...listed.filter(isCurrent), ...listed.filter((entry) => !isCurrent(entry)).reverse()];
}
