/** SQL that reads elements out of the Record table. It is built from the dictionary alone, never from input. */
import pg from "pg";
import type { Element, RecordType } from "@/lib/engine/rules/model";

// Columns are counted in UTF-16 units, where a character beyond U+FFFF takes two. PostgreSQL counts it once.
const ALIGNED_TEXT = String.raw`CASE WHEN octet_length(r.text) = length(r.text) THEN r.text
  ELSE regexp_replace(r.text, '[\U00010000-\U0010FFFF]', repeat(chr(65533), 2), 'g') END`;

/** Follows a FROM list that holds `"Record" r`. OFFSET keeps the planner from unpacking it afresh for each element. */
export function joinStoredValues({ format }: RecordType): string {
  return `CROSS JOIN LATERAL (SELECT ${format === "fixed" ? ALIGNED_TEXT : "r.details -> 'values'"} AS stored OFFSET 0) s`;
}

/** An element's value as edits see it: "" when blank. */
export function storedValue({ format }: RecordType, { id, start, width }: Element): string {
  return format === "fixed"
    ? `rtrim(substr(s.stored, ${start + 1}, ${width}))`
    : `coalesce(s.stored ->> ${pg.escapeLiteral(id)}, '')`;
}

export function isOneOf(value: string, list: readonly string[]): string {
  return `${value} IN (${list.map(pg.escapeLiteral).join(", ")})`;
}

/** Picks a type's records, without those that the dictionary says to leave out of counts. */
export function isRecordOf({ code, leaveOut }: RecordType): string {
  return `r.record = ${pg.escapeLiteral(code)}${leaveOut ? " AND r.details -> 'leftOut' IS NULL" : ""}`;
}
