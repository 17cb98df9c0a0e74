import { merge } from "../load/merge";
import type { Calendar, InForce } from "../model";
import { type Path, RuleError } from "../problem";

type Changing<Rules> = Rules & InForce & { changes?: readonly (Partial<Rules> & InForce)[] };

export function checkPeriod(calendar: Calendar, period: InForce, path: Path): void {
  for (const key of ["from", "until"] as const) {
    const term = period[key];
    if (term !== undefined && !calendar.isTerm(term)) throw new RuleError(`"${term}" is not a term.`, [...path, key]);
  }
  if (period.from && period.until && calendar.order(period.until) < calendar.order(period.from))
    throw new RuleError(`until, ${period.until}, is before from, ${period.from}.`, [...path, "until"]);
}

/** Something with `changes`, as one version for each run of terms in which it holds, oldest first. */
export function periodsOf<Rules extends object>(
  calendar: Calendar,
  { changes = [], ...base }: Changing<Rules>,
  path: Path,
): (Rules & InForce)[] {
  for (const period of [base, ...changes]) checkPeriod(calendar, period, path);
  if (changes.length === 0) return [base as Rules & InForce];

  const start = ({ from }: InForce): number => (from ? calendar.order(from) : -Infinity);
  const end = ({ until }: InForce): number => (until ? calendar.order(until) : Infinity);
  const cuts = [...new Set([base, ...changes].flatMap(({ from, until }) => [from ?? [], until ?? []].flat()))];
  cuts.sort((a, b) => calendar.order(a) - calendar.order(b));
  return [undefined, ...cuts].flatMap((from, at) => {
    const now = start({ from });
    const holds = (period: InForce): boolean => start(period) <= now && now < end(period);
    const inForce = changes.filter(holds);
    // A change can bring something in sooner, or bring it back, but does not put off its end.
    const isBrought = inForce.some((change) => change.from && (now < start(base) || start(change) >= end(base)));
    if (!holds(base) && !isBrought) return [];
    return [{ ...inForce.reduce<object>(merge, base), from, until: cuts[at] } as Rules & InForce];
  });
}
