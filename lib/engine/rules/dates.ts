/** Days are YYYY-MM-DD strings, which sort in time and need no time zone. */

import { wholeNumber } from "./digits";

const MONTH_NAMES = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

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

/** "Aug 24, 2026". */
export function formatDay(day: string): string {
  return `${MONTH_NAMES[Number(day.slice(5, 7)) - 1]} ${Number(day.slice(8, 10))}, ${day.slice(0, 4)}`;
}

/** A day as the number YYYYMMDD. */
export function dayNumber(day: string): number {
  return wholeNumber(day, 0, 4) * 10000 + wholeNumber(day, 5, 7) * 100 + wholeNumber(day, 8, 10);
}

/** Whole years between two days given as YYYYMMDD numbers; negative when the first is the later. */
export function wholeYearsBetween(from: number, to: number): number {
  return Math.floor((to - from) / 10000);
}
