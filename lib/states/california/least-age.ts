import { readDate } from "@/lib/engine/rules/dates";
import { dayNumber, daysInMonth, wholeYearsBetween } from "@/lib/shared/days";

const UNKNOWN_DAY = "99";

/** In whole years. An unknown day is taken as the last of its month, and an unknown date gives `undefined`. */
export function leastAge(birthDate: string, ageDate: string): number | undefined {
  const isDayUnknown = birthDate.endsWith(UNKNOWN_DAY);
  const born = readDate(isDayUnknown ? `${birthDate.slice(0, -2)}01` : birthDate);
  if (born === undefined) return undefined;
  const laterDays = isDayUnknown ? daysInMonth(Math.floor(born / 10000), Math.floor(born / 100) % 100) - 1 : 0;
  return wholeYearsBetween(born + laterDays, dayNumber(ageDate));
}
