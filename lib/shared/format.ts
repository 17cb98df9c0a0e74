// Both states keep Pacific time. A fixed zone also makes the server and the browser write the same text.
const ZONE = "America/Los_Angeles";
const DAY = { month: "short", day: "numeric", year: "numeric" } as const;

const numbers = new Intl.NumberFormat("en-US");
const calendarDays = new Intl.DateTimeFormat("en-US", { ...DAY, timeZone: "UTC" });
const days = new Intl.DateTimeFormat("en-US", { ...DAY, timeZone: ZONE });
const times = new Intl.DateTimeFormat("en-US", {
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
  timeZone: ZONE,
});

export function formatNumber(value: number | bigint): string {
  return numbers.format(value);
}

/** "1 record", "1,204 records". */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** 0.2134 is "21.3%". */
export function formatPercent(fraction: number, digits = 1): string {
  return `${Number((fraction * 100).toFixed(digits))}%`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return formatCount(bytes, "byte");
  const power = Math.min(3, Math.floor(Math.log10(bytes) / 3));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${["kB", "MB", "GB"][power - 1]}`;
}

/** "Aug 24, 2026", from a calendar day written YYYY-MM-DD or from a moment. */
export function formatDate(value: string | Date): string {
  const isCalendarDay = typeof value === "string" && value.length === "YYYY-MM-DD".length;
  return (isCalendarDay ? calendarDays : days).format(new Date(value));
}

/** "Aug 24, 2026, 3:05 PM PDT". */
export function formatDateTime(value: string | Date): string {
  const moment = new Date(value);
  return `${days.format(moment)}, ${times.format(moment).replace(/\s/g, " ")}`;
}
