import type { Row } from "@/lib/engine/rules/model";
import type { Gap } from "./groups";

export const HOURS_PER_FTES = 525;
export const SEMESTER_MULTIPLIER = 17.5;
const QUARTER_MULTIPLIER = 11.67;

/** The most that the state allows. Term types 2, 4, 6 and 8 are quarters. */
export function defaultMultiplier(term: string): number {
  return /[2468]$/.test(term) ? QUARTER_MULTIPLIER : SEMESTER_MULTIPLIER;
}

/** Weekly hours stay apart, so that a change of multiplier needs no new count. */
export interface Hours {
  total: number;
  weekly: number;
}

export function ftesOf({ total, weekly }: Hours, multiplier: number): number {
  return (total + weekly * multiplier) / HOURS_PER_FTES;
}

/** What an enrollment's hours follow from. A figure is undefined where the files do not give it. */
export interface Schedule {
  method: string;
  census?: string;
  weeklyHours?: number;
  sessionHours?: number;
  /** Undefined for variable units too. */
  units?: number;
}

/** All 8s is "not applicable" and all 9s "unknown". Neither is an amount. */
export function amountOf(digits: string | undefined, decimals: number): number | undefined {
  return digits && /^\d+$/.test(digits) && !/^(8+|9+)$/.test(digits) ? Number(digits) / 10 ** decimals : undefined;
}

/** YYMMDD with its century, so that days compare as text. The state's system began in 1989. */
export function dayOf(text: string): string | undefined {
  return /^\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(text) ? (text >= "89" ? "19" : "20") + text : undefined;
}

export const isPositiveAttendance = (method: string): boolean => method === "P" || method === "E";
export const countsSessions = (method: string): boolean => method === "D" || method === "S";

function atCensus({ SX01, SX02 }: Row, { census }: Schedule, hours: Hours | Gap): Hours | Gap {
  const [added, dropped] = [dayOf(SX01), SX02 === "888888" ? census : dayOf(SX02)];
  if (!census || !added || !dropped) return "dates";
  return added <= census && dropped >= census ? hours : { total: 0, weekly: 0 };
}

export function hoursOf(enrollment: Row, schedule: Schedule): Hours | Gap {
  const { method, weeklyHours, sessionHours } = schedule;
  if (method === "W")
    return atCensus(enrollment, schedule, weeklyHours ? { total: 0, weekly: weeklyHours } : "weeklyHours");
  if (countsSessions(method))
    return atCensus(enrollment, schedule, sessionHours ? { total: sessionHours, weekly: 0 } : "sessionHours");
  if (isPositiveAttendance(method)) {
    const attended = amountOf(enrollment.SX05, 1);
    return attended === undefined ? "attendance" : { total: attended, weekly: 0 };
  }
  if (method !== "I" && method !== "L") return "method";
  const units = schedule.units ?? amountOf(enrollment.SX03, 2);
  return units ? { total: 0, weekly: units } : "units";
}
