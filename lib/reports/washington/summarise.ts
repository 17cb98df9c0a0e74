import {
  ENTRY_LEVELS,
  FEDERAL_ETHNICITIES,
  isExcluded,
  SEXES,
} from "@/lib/dictionary/washington/wabers/students/columns";
import type { Tally } from "./tally";

export interface Group {
  /** "" for participants who have no value. */
  code: string;
  label: string;
  participants: number;
  /** Of the participants, those with a federal level gain. */
  gains: number;
}

/** Counts periods of participation, since the dictionary treats a student who comes back as a new one. */
export interface WabersSummary {
  /** Rows of tblStudent: always the participants plus those left out. */
  students: number;
  participants: number;
  gains: number;
  /** Each row under the first reason that applies. */
  leftOut: { rejected: number; excluded: number; notReportable: number; undetermined: number };
  byEntryLevel: Group[];
  byEthnicity: Group[];
  bySex: Group[];
}

type Standing = keyof WabersSummary["leftOut"] | "participant";

const LEVEL_LABELS = Object.fromEntries(Object.entries(ENTRY_LEVELS).map(([code, { label }]) => [code, label]));

function standingOf({ rejected, exclusion, reportable }: Tally): Standing {
  if (rejected) return "rejected";
  if (isExcluded(exclusion)) return "excluded";
  return reportable === "True" ? "participant" : reportable === "False" ? "notReportable" : "undetermined";
}

function sum(tallies: readonly Tally[]): number {
  return tallies.reduce((total, { count }) => total + count, 0);
}

function totals(participants: readonly Tally[]): Pick<Group, "participants" | "gains"> {
  return { participants: sum(participants), gains: sum(participants.filter(({ levelGain }) => levelGain === "True")) };
}

function groupBy(
  participants: readonly Tally[],
  trait: "entryLevel" | "ethnicity" | "sex",
  labels: Readonly<Record<string, string>>,
  blank: string,
): Group[] {
  return [...Object.entries(labels), ["", blank]]
    .map(([code, label]) => ({ code, label, ...totals(participants.filter((tally) => tally[trait] === code)) }))
    .filter((group) => group.participants > 0);
}

/** A participant is federally reportable, not excluded, and in a row that was not rejected. */
export function summarise(tallies: readonly Tally[]): WabersSummary {
  const standing = (wanted: Standing): Tally[] => tallies.filter((tally) => standingOf(tally) === wanted);
  const participants = standing("participant");
  return {
    students: sum(tallies),
    ...totals(participants),
    leftOut: {
      rejected: sum(standing("rejected")),
      excluded: sum(standing("excluded")),
      notReportable: sum(standing("notReportable")),
      undetermined: sum(standing("undetermined")),
    },
    byEntryLevel: groupBy(participants, "entryLevel", LEVEL_LABELS, "No entry level"),
    byEthnicity: groupBy(participants, "ethnicity", FEDERAL_ETHNICITIES, "Not yet assigned"),
    bySex: groupBy(participants, "sex", SEXES, "Not yet assigned"),
  };
}
