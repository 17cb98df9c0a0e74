/** Every column whose values depend on the key. `termgate key rotate` rewrites them, and a test fails for one left out. */
export interface KeyedColumn {
  table: string;
  column: string;
  /** SQL for the `ChunkPlace` of a sealed value. A column with none holds pseudonyms. */
  place?: { originalId: string; position: string };
  /** An earlier release kept it in clear. */
  wasClear?: boolean;
}

const OWN_ROW = { originalId: "id", position: "0" };

/** One that `sealedColumn` writes. `owner` is SQL for its row's key. */
function value(table: string, column: string, owner = "id"): KeyedColumn {
  return { table, column, place: { originalId: `'${table}.${column}/' || ${owner}`, position: "0" } };
}

export const KEYED_COLUMNS: readonly KeyedColumn[] = [
  ...[
    value("Original", "sealedName"),
    value("Result", "sealedFiles"),
    value("Certification", "sealedFiles"),
    value("ReferenceTable", "sealedFileName"),
    value("ReferenceTable", "sealedPreview"),
    value("ReferenceSection", "sealedRows", `"tableId" || '/' || college`),
  ].map((keyed) => ({ ...keyed, wasClear: true })),
  { table: "Authenticator", column: "sealedSecret", place: { originalId: `"userId"`, position: "0" } },
  { table: "Comment", column: "sealedText", place: OWN_ROW },
  { table: "SwingExplanation", column: "sealedText", place: OWN_ROW },
  { table: "Waiver", column: "sealedReason", place: OWN_ROW },
  { table: "Waiver", column: "sealedAnswer", place: OWN_ROW },
  { table: "Waiver", column: "sealedRevocation", place: OWN_ROW },
  { table: "StateReport", column: "sealedGaps", place: OWN_ROW },
  { table: "OriginalChunk", column: "sealed", place: { originalId: `"originalId"`, position: "position" } },
  {
    table: "SealedBlock",
    column: "sealed",
    place: { originalId: `'results/' || "resultId" || '/' || list`, position: "first" },
  },
  { table: "ViewRow", column: "person" },
  { table: "IssuedNumber", column: "person" },
];

/** Their rows are of use only with the key that they were made under. */
export const TABLES_ENDED_BY_ROTATION = ["Session", "PasswordLink", "Throttle"] as const;
