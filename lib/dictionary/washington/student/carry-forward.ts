import { derivation } from "../../define";
import type { Context, Derivation, EarlierRecord } from "../../model";
import { calendar } from "../calendar";
import { isOnPeopleSoft } from "../colleges";

/** The student's accepted quarters before this one, at any college, newest first. */
export function earlierQuarters(context: Context): EarlierRecord[] {
  return context.earlier.filter((record) => calendar.order(record.term) < calendar.order(context.term));
}

/** What a PeopleSoft college's blank takes from the student's last quarter. */
export function fromLastQuarter(element: string, context: Context): string | undefined {
  return (isOnPeopleSoft(context) && earlierQuarters(context)[0]?.row[element]) || undefined;
}

/** What a PeopleSoft college's blank takes from the latest of these quarters that has a value. */
export function lastFound(element: string, quarters: readonly EarlierRecord[], context: Context): string | undefined {
  return isOnPeopleSoft(context) ? quarters.find((record) => record.row[element])?.row[element] : undefined;
}

export function carriedForward(element: string, until?: string): Derivation {
  return derivation({
    element,
    until,
    reads: [],
    severity: "none",
    rule: `At a PeopleSoft college, a blank ${element} takes the value from the student's last accepted quarter.`,
    compute: (_, context) => fromLastQuarter(element, context),
  });
}
