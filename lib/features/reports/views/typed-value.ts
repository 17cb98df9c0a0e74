import pg from "pg";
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

/** California's two-digit years run from 89, and sort before 00. */
const isThisCentury = (digits: string): string => `(${digits} < '89')`;

/** Between the values of a "ViewRow". */
export const SEPARATOR = "\x1f";

/** An element of `"ViewRow" r` as a column of its own type. `place` is its number there, or NULL if it has none. */
export function typedValue(type: RecordType, element: Element, place: string): string {
  return convert(type, element, `split_part(r.values, chr(${SEPARATOR.charCodeAt(0)}), ${place})`);
}

function convert({ format }: RecordType, element: Element, value: string): string {
  const { type } = element;
  if (type.kind === "text") return `nullif(${value}, '')`;
  if (type.kind === "bit") return `CASE ${value} WHEN 'True' THEN true WHEN 'False' THEN false END`;
  if (type.kind === "date") {
    const century = type.pattern === "YYMMDD" ? `CASE WHEN ${isThisCentury(value)} THEN '20' ELSE '19' END || ` : "";
    return `analytics.day_of(${century}${type.pattern === "YYYY-MM-DD" ? `replace(${value}, '-', '')` : value})`;
  }
  const { decimals } = type;
  const sqlType = decimals > 0 ? `numeric(${element.width + decimals}, ${decimals})` : "bigint";
  if (format === "table") {
    return String.raw`CASE WHEN ${value} ~ '^[0-9]+(\.[0-9]+)?$' THEN ${value}::numeric::${sqlType} END`;
  }
  // All 8s is "not applicable" and all 9s "unknown". Neither may get into a sum.
  const placeholders = element.width > 1 ? ["8", "9"].map((digit) => digit.repeat(element.width)) : [];
  const isAmount = `${value} ~ '^[0-9]+$' AND ${value} NOT IN (${["", ...placeholders].map(pg.escapeLiteral).join()})`;
  return `CASE WHEN ${isAmount} THEN (${value}::numeric / ${10 ** decimals})::${sqlType} END`;
}
