import { organizationScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { hasOwnPart, loadStandings, type Standing } from "../load-standings";
import { STATUSES, type Status } from "../status";

export type Tally = Record<Status | "all" | "late" | "waivers" | "extensions", number>;

/** Everyone who must report, and whoever else has, or asks for time. A district counts only for records or faults of its own. */
export async function loadBoard(actor: Actor, window: WindowView): Promise<Standing[]> {
  const standings = await loadStandings(db(), window, {
    ...organizationScope(actor),
    reportings: {
      some: {
        windowId: window.id,
        OR: [{ required: true }, { latestSubmissionId: { not: null } }, { askedUntil: { not: null } }],
      },
    },
  });
  return standings.filter(
    (one) => one.organization.kind !== "district" || one.required || one.askedUntil || hasOwnPart(one),
  );
}

export function tally(standings: readonly Standing[]): Tally {
  const count = (matches: (standing: Standing) => boolean): number => standings.filter(matches).length;
  const byStatus = Object.fromEntries(
    STATUSES.map((status) => [status, count((standing) => standing.status === status)]),
  );
  return {
    ...(byStatus as Record<Status, number>),
    all: standings.length,
    late: count(({ late }) => late),
    waivers: count(({ waiversRequested }) => waiversRequested > 0),
    extensions: count(({ askedUntil }) => askedUntil !== null),
  };
}
