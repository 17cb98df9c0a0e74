import type { Functions } from "@/lib/engine/rules/library";
import type { Context, EarlierRecord, Row } from "@/lib/engine/rules/model";
import { maskIdentifier } from "@/lib/shared/ssn";
import { calendar } from "../calendar";
import { sidOfEmplid } from "./student-ids";

/** History is found by an id's value alone, and one student's EMPLID can have the digits of another's legacy SID. */
function isSomeoneElse(earlier: Row, row: Row): boolean {
  if (earlier.EMPLID && row.EMPLID) return earlier.EMPLID !== maskIdentifier(row.EMPLID);
  if (!earlier.SID && !earlier.EMPLID) return false;
  const sids = [row.SID, row.EMPLID && sidOfEmplid(row.EMPLID)].filter(Boolean);
  return sids.length > 0 && !sids.some((sid) => maskIdentifier(sid) === earlier.SID);
}

/** The student's accepted quarters before this one, at any college, newest first. */
function earlierQuarters(row: Row, context: Context): EarlierRecord[] {
  return context.earlier.filter(
    (record) => calendar.order(record.term) < calendar.order(context.term) && !isSomeoneElse(record.row, row),
  );
}

function earlierQuartersHere(row: Row, context: Context): EarlierRecord[] {
  return earlierQuarters(row, context).filter(({ college }) => college === context.college);
}

function lastFound(column: string, quarters: readonly EarlierRecord[]): string {
  return quarters.find(({ row }) => row[column])?.row[column] ?? "";
}

export const historyFunctions: Functions = {
  lastQuarter: {
    signature: "(string): string",
    about: "A column's value in the student's last accepted quarter at any college, or a blank.",
    ofRecord: true,
    run: (row, context, column: string) => earlierQuarters(row, context)[0]?.row[column] ?? "",
  },
  lastFound: {
    signature: "(string): string",
    about: "A column's value in the latest accepted quarter that has one, at any college, or a blank.",
    ofRecord: true,
    run: (row, context, column: string) => lastFound(column, earlierQuarters(row, context)),
  },
  lastFoundHere: {
    signature: "(string): string",
    about: "Like lastFound, at this college only.",
    ofRecord: true,
    run: (row, context, column: string) => lastFound(column, earlierQuartersHere(row, context)),
  },
  wasEver: {
    signature: "(string, string): bool",
    about: "Whether a column had this value in any of the student's accepted quarters.",
    ofRecord: true,
    run: (row, context, column: string, value: string) =>
      earlierQuarters(row, context).some((record) => record.row[column] === value),
  },
  quartersSinceLastHere: {
    signature: "(): int",
    about: "1 when this college reported the student in the quarter before, and so on. Unknown if it never did.",
    ofRecord: true,
    run(row, context) {
      const [last] = earlierQuartersHere(row, context);
      return last && calendar.order(context.term) - calendar.order(last.term);
    },
  },
};
