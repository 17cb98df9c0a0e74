import { authorize, organizationScope, windowScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { loadStandings, type Standing } from "./load-standings";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { sumUpDistrict, type SummedUp } from "./sum-up-district";

export interface StaffWindow extends SummedUp {
  window: WindowView;
  /** Of the organization where the person works. A district's status comes from its colleges. */
  standing: Standing;
  /** A district's colleges. Empty for a college. */
  colleges: Standing[];
}

/** Open windows, soonest due first, then the closed ones that concerned the person's organizations, newest first. */
export async function listStaffWindows(actor: Actor): Promise<StaffWindow[]> {
  authorize(actor, "standing:read");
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
    const colleges = standings.filter((other) => other !== standing);
    if (standing) listed.push({ window, ...sumUpDistrict(standing, colleges), colleges });
  }
  const isCurrent = ({ window, standing }: StaffWindow): boolean => window.status === "open" || !standing.closedReason;
  const byDueDate = (a: StaffWindow, b: StaffWindow): number =>
    a.standing.dueOn.localeCompare(b.standing.dueOn) || a.window.title.localeCompare(b.window.title);
  listed.sort(byDueDate);
  return [...listed.filter(isCurrent), ...listed.filter((entry) => !isCurrent(entry)).reverse()];
}
