import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Row } from "@/lib/engine/rules/model";

/** How DW_KEY, EMPLID and SID tell students apart. */

type IdRow = Row<"DW_KEY" | "EMPLID" | "SID">;
type IdColumn = "EMPLID" | "SID";

const PADDED_LENGTH = 11;
const ISSUED_KEY = /^[TL]\d{9}$/;

export function sidOfEmplid(emplid: string): string {
  return emplid.padStart(PADDED_LENGTH, "0");
}

function isLegacySid(sid: string): boolean {
  return sid !== "" && sid.length < PADDED_LENGTH;
}

/** The row's ids as SID would hold them, where an EMPLID and a legacy SID cannot be taken for each other. */
function idsOf({ EMPLID, SID }: IdRow): [IdColumn, string][] {
  if (!EMPLID) return SID ? [["SID", SID]] : [];
  const padded: [IdColumn, string] = ["EMPLID", sidOfEmplid(EMPLID)];
  return isLegacySid(SID) ? [padded, ["SID", SID]] : [padded];
}

/** Notes a student who comes again under another DW_KEY or none, which the table's key alone would not show. */
function observeStudent(row: IdRow, context: Context): void {
  const [seen, keyless, keys] = [context.memo("students"), context.memo("keyless"), context.memo("student keys")];
  const [repeated, rekeyed] = [context.memo("repeated"), context.memo("rekeyed")];
  repeated.clear();
  rekeyed.clear();
  for (const [column, id] of idsOf(row)) {
    if (!row.DW_KEY || ISSUED_KEY.test(row.DW_KEY)) keyless.add(id);
    const caughtByKey = row.DW_KEY !== "" && keys.has(`${id} ${row.DW_KEY}`);
    if (seen.has(id) && !caughtByKey) (keyless.has(id) ? repeated : rekeyed).add(column);
    seen.add(id);
    keys.add(`${id} ${row.DW_KEY}`);
  }
}

/** The id, in words, by which `observeStudent` found the current row's student in an earlier row; else "". */
function idSeenBefore(how: "repeated" | "rekeyed", row: Row<IdColumn>, context: Context): string {
  const column = (["EMPLID", "SID"] as const).find((id) => context.memo(how).has(id));
  return column ? `${column} ${row[column]}` : "";
}

const reads = ["DW_KEY", "EMPLID", "SID"];

export const idFunctions: Functions = {
  observeStudent: {
    signature: "(): dyn",
    about: "Notes the row's ids, for repeatedId and idUnderAnotherKey.",
    ofRecord: true,
    reads,
    run: observeStudent,
  },
  repeatedId: {
    signature: "(): string",
    about: "The id, in words, that an earlier row shares when one of the two has no DW_KEY of its own. Else a blank.",
    ofRecord: true,
    reads,
    run: (row, context) => idSeenBefore("repeated", row, context),
  },
  idUnderAnotherKey: {
    signature: "(): string",
    about: "The id, in words, that an earlier row has under another DW_KEY. Else a blank.",
    ofRecord: true,
    reads,
    run: (row, context) => idSeenBefore("rekeyed", row, context),
  },
  issuedNumber: {
    signature: "(): string",
    about: "The statewide number that the portal keeps for the student. Unknown elsewhere.",
    ofRecord: true,
    run: (_, { issuedNumber }) => issuedNumber?.toString(),
  },
};
