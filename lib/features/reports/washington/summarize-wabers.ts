import { ENTRY_LEVELS, FEDERAL_ETHNICITIES, isExcluded, SEXES } from "@/lib/states/washington/wabers/federal-groups";
import { type Disclosure, type Outcomes, sum } from "../suppress";
import type { Tally } from "./tally";

/** Either is null when suppressed. */
export interface Participation {
  participants: number | null;
  /** Of the participants, those with a federal level gain. */
  gains: number | null;
}

export interface Group extends Participation {
  /** "" for participants who have no value. */
  code: string;
  label: string;
}

const REASONS = ["rejected", "excluded", "notReportable", "undetermined"] as const;
export type Reason = (typeof REASONS)[number];

/** Counts periods of participation, since the dictionary treats a student who comes back as a new one. */
export interface WabersSummary extends Participation {
  /** The other rows of tblStudent, each under the first reason that applies. */
  leftOut: Record<Reason | "total", number | null>;
  byEntryLevel: Group[];
  byEthnicity: Group[];
  bySex: Group[];
}

const LEVEL_LABELS = Object.fromEntries(Object.entries(ENTRY_LEVELS).map(([code, { label }]) => [code, label]));

/** A participant is federally reportable, not excluded, and in a row that was not rejected. */
function standingOf({ rejected, exclusion, reportable }: Tally): Reason | "participant" {
  if (rejected) return "rejected";
  if (isExcluded(exclusion)) return "excluded";
  return reportable === "True" ? "participant" : reportable === "False" ? "notReportable" : "undetermined";
}

function countOf(tallies: readonly Tally[]): number {
  return sum(tallies.map(({ count }) => count));
}

function outcomesOf(tallies: readonly Tally[]): Outcomes {
  const participants = tallies.filter((tally) => standingOf(tally) === "participant");
  return {
    count: countOf(participants),
    successes: countOf(participants.filter(({ levelGain }) => levelGain === "True")),
  };
}

/** The participants and gains of groups that make up a whole. */
export function participationOf(groups: readonly (readonly Tally[])[], show: Disclosure): Participation[] {
  return show
    .outcomes(groups.map(outcomesOf))
    .map(({ count, successes }) => ({ participants: count, gains: successes }));
}

export function summarizeWabers(tallies: readonly Tally[], show: Disclosure): WabersSummary {
  function groupBy(trait: "entryLevel" | "ethnicity" | "sex", labels: Record<string, string>, blank: string): Group[] {
    const groups = [...Object.entries(labels), ["", blank]];
    const members = groups.map(([code]) => tallies.filter((tally) => tally[trait] === code));
    return participationOf(members, show)
      .map((figures, index) => ({ code: groups[index][0], label: groups[index][1], ...figures }))
      .filter(({ participants }) => participants !== 0);
  }

  const leftOut = REASONS.map((reason) => countOf(tallies.filter((tally) => standingOf(tally) === reason)));
  const [rejected, excluded, notReportable, undetermined] = show.parts(leftOut);
  return {
    ...participationOf([tallies], show)[0],
    leftOut: { total: show.total(sum(leftOut)), rejected, excluded, notReportable, undetermined },
    byEntryLevel: groupBy("entryLevel", LEVEL_LABELS, "No entry level"),
    byEthnicity: groupBy("ethnicity", FEDERAL_ETHNICITIES, "Not yet assigned"),
    bySex: groupBy("sex", SEXES, "Not yet assigned"),
  };
}
