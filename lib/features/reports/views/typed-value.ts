/** How an element gets from a record into a "ViewRow", and from there into a column of its own type. */
import type { Element, RecordType } from "@/lib/engine/rules/model";

/** Turns YYYYMMDD into a date, and anything that is not a real day into NULL. */
export const DAY_FUNCTION = String.raw`
  CREATE OR REPLACE FUNCTION analytics.day_of(digits text) RETURNS date LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
  DECLARE day date;
  BEGIN
    IF digits !~ '^[12][0-9]{3}(0[1-9]|1[0-2])[0-9]{2}$' THEN RETURN NULL; END IF;
    day := make_date(left(digits, 4)::int, substr(digits, 5, 2)::int, 1) + (right(digits, 2)::int - 1);
    RETURN CASE WHEN extract(day FROM day) = right(digits, 2)::int THEN day END;
  END $$`;

/** Between the values of a "ViewRow". */
export const SEPARATOR = "\x1f";
export const ROW_END = "\x1e";
const SEPARATORS = new RegExp(`[${SEPARATOR}${ROW_END}]`, "g");

/** Gives a function that makes a value as short as its column allows: "" for what is to be NULL. */
export function valueWriter({ format }: RecordType, { type: { kind }, width }: Element): (value: string) => string {
  if (format === "table" || (kind !== "number" && kind !== "date")) return (value) => value.replace(SEPARATORS, " ");
  // All 8s is "not applicable" and all 9s "unknown". Neither may get into a sum.
  const placeholders = width > 1 ? ["8".repeat(width), "9".repeat(width)] : [];
  return (value) => {
    if (placeholders.includes(value) || !/^\d+$/.test(value)) return "";
    return kind === "number" && width < 16 ? String(Number(value)) : value;
  };
}

/** An element of `"ViewRow" r`. `place` is its number there, or NULL if it has none. */
export function typedValue({ format }: RecordType, { type, width }: Element, place: string): string {
  const value = `split_part(r.values, chr(${SEPARATOR.charCodeAt(0)}), ${place})`;
  if (type.kind === "text") return `nullif(${value}, '')`;
  if (type.kind === "bit") return `CASE ${value} WHEN 'True' THEN true WHEN 'False' THEN false END`;
  if (type.kind === "date") {
    // California's two-digit years run from 89, and sort before 00.
    const century = type.pattern === "YYMMDD" ? `CASE WHEN ${value} < '89' THEN '20' ELSE '19' END || ` : "";
    return `analytics.day_of(${century}${type.pattern === "YYYY-MM-DD" ? `replace(${value}, '-', '')` : value})`;
  }
  const { decimals } = type;
  const sqlType = decimals > 0 ? `numeric(${width + decimals}, ${decimals})` : "bigint";
  if (format === "table") {
    return String.raw`CASE WHEN ${value} ~ '^[0-9]+(\.[0-9]+)?$' THEN ${value}::numeric::${sqlType} END`;
  }
  return `CASE WHEN ${value} ~ '^[0-9]+$' THEN (${value}::numeric * ${(10 ** -decimals).toFixed(decimals)})::${sqlType} END`;
}
