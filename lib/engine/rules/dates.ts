/** Dates as files write them: YYMMDD, YYYYMMDD or YYYY-MM-DD. */
import { dayNumber, formatDate, formatMonth, isRealDay } from "@/lib/shared/days";
import { wholeNumber } from "@/lib/shared/digits";

/** California's system began in 1989. */
const FIRST_SHORT_DATE = 890000;
const UNKNOWN_DAY = "99";

function digitsOf(text: string): number {
  if (text.length === 8) return wholeNumber(text);
  if (text.length === 10) return text[4] === "-" && text[7] === "-" ? dayNumber(text) : NaN;
  const digits = text.length === 6 ? wholeNumber(text) : NaN;
  return digits + (digits >= FIRST_SHORT_DATE ? 19_000_000 : 20_000_000);
}

/** The number YYYYMMDD, or `undefined` for what is no real date. */
export function readDate(text: string): number | undefined {
  // As an integer, which divides far more quickly. What is not a number becomes 0.
  const date = digitsOf(text) | 0;
  return isRealDay((date / 10000) | 0, ((date / 100) | 0) % 100, date % 100) ? date : undefined;
}

export function dayOfDate(date: number): string {
  return String(date)
    .padStart(8, "0")
    .replace(/(....)(..)(..)/, "$1-$2-$3");
}

/** A date in words, or the value itself when it is not one. */
export function sayDate(text: string): string {
  const date = readDate(text);
  if (date) return formatDate(dayOfDate(date));
  const first = text.endsWith(UNKNOWN_DAY) && readDate(`${text.slice(0, -2)}01`);
  if (!first) return text || "blank";
  return `an unknown day of ${formatMonth(Math.floor(first / 10000), Math.floor(first / 100) % 100)}`;
}
