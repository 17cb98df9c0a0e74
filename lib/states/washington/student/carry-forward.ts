import { derivation } from "@/lib/engine/rules/define";
import { maskIdentifier } from "@/lib/shared/ssn";
import type { Context, Derivation, EarlierRecord, Row } from "@/lib/engine/rules/model";
import { calendar } from "../calendar";
import { isOnPeopleSoft } from "../colleges";
import { sidOfEmplid } from "./student-ids";

/** History is found by an id's value alone, and one student's EMPLID can have the digits of another's legacy SID. */
function isSomeoneElse(earlier: Row, row: Row): boolean {
  if (earlier.EMPLID && row.EMPLID) return earlier.EMPLID !== maskIdentifier(row.EMPLID);
  if (!earlier.SID && !earlier.EMPLID) return false;
  const sids = [row.SID, row.EMPLID && sidOfEmplid(row.EMPLID)].filter(Boolean);
  return sids.length > 0 && !sids.some((sid) => maskIdentifier(sid) === earlier.SID);
}

/** The student's accepted quarters before this one, at any college, newest first. */
export function earlierQuarters(row: Row, context: Context): EarlierRecord[] {
  return context.earlier.filter(
    (record) => calendar.order(record.term) < calendar.order(context.term) && !isSomeoneElse(record.row, row),
  );
}

/** The row that a PeopleSoft college's blanks take their values from. */
export function lastQuarter(row: Row, context: Context): Row | undefined {
  return isOnPeopleSoft(context) ? earlierQuarters(row, context)[0]?.row : undefined;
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
    compute: (row, context) => lastQuarter(row, context)?.[element] || undefined,
  });
}
