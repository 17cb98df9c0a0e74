/** Days are YYYY-MM-DD strings, which sort in time and need no time zone. */

import { wholeNumber } from "./digits";

const DAY_MS = 86_400_000;
const MONTH_NAMES = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

// Both states keep Pacific time, so a due date ends at midnight there, wherever the server is. Only the parts are read,
// since a Node built with small ICU has no locale that writes them in this order.
const pacificClock = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/Los_Angeles",
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
});

function pacificParts(moment: Date): Record<string, string> {
  return Object.fromEntries(pacificClock.formatToParts(moment).map(({ type, value }) => [type, value]));
}

/** The day on which a moment falls. */
export function dayAt(moment: Date): string {
  const { year, month, day } = pacificParts(moment);
  return `${year.padStart(4, "0")}-${month}-${day}`;
}

export function today(): string {
  return dayAt(new Date());
}

/** Prisma gives and takes a date column as midnight UTC. */
export function dayOfColumn(column: Date): string {
  return column.toISOString().slice(0, 10);
}

export function columnOfDay(day: string): Date {
  return new Date(`${day}T00:00:00Z`);
}

export function addDays(day: string, days: number): string {
  return dayOfColumn(new Date(columnOfDay(day).getTime() + days * DAY_MS));
}

export function daysBetween(from: string, to: string): number {
  return (columnOfDay(to).getTime() - columnOfDay(from).getTime()) / DAY_MS;
}

export function daysInMonth(year: number, month: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeapYear ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
}

export function isRealDay(year: number, month: number, day: number): boolean {
  return day >= 1 && day <= daysInMonth(year, month);
}

export function formatMonth(year: number, month: number): string {
  return `${MONTH_NAMES[month - 1]} ${year}`;
}

/** "Aug 24, 2026", from a day or from a moment. */
export function formatDate(value: string | Date): string {
  const day = typeof value === "string" && value.length <= "YYYY-MM-DD".length ? value : dayAt(new Date(value));
  return `${MONTH_NAMES[Number(day.slice(5, 7)) - 1]} ${Number(day.slice(8, 10))}, ${day.slice(0, 4)}`;
}

/** "Aug 24, 2026, 3:05 PM PDT". */
export function formatDateTime(value: string | Date): string {
  const moment = new Date(value);
  const { hour, minute, dayPeriod, timeZoneName } = pacificParts(moment);
  return `${formatDate(moment)}, ${hour}:${minute} ${dayPeriod} ${timeZoneName}`;
}

/** A day as the number YYYYMMDD. */
export function dayNumber(day: string): number {
  return wholeNumber(day, 0, 4) * 10000 + wholeNumber(day, 5, 7) * 100 + wholeNumber(day, 8, 10);
}

/** Whole years between two days given as YYYYMMDD numbers; negative when the first is the later. */
export function wholeYearsBetween(from: number, to: number): number {
  return Math.floor((to - from) / 10000);
}
