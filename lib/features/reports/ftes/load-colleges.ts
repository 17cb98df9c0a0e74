import type { Actor } from "@/lib/access";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { db } from "@/lib/platform/db/client";
import { describeTerm, getDictionary } from "@/lib/states";
import type { CollegeTally } from "@/lib/states/california/ftes/estimate";
import { defaultMultiplier } from "@/lib/states/california/ftes/hours";
import { listAccepted } from "../accepted/open-report";
import { loadTallies } from "./load-tallies";

export interface FtesCollege extends ResultShare {
  name: string;
  multiplier: number;
}

/** Adds each college's name and multiplier. A district's own part holds no enrollments, and is left out. */
export async function describeColleges(shares: readonly ResultShare[], term: string): Promise<FtesCollege[]> {
  const colleges = await db().organization.findMany({
    where: { state: "CA", kind: { not: "district" }, code: { in: shares.map(({ college }) => college) } },
    orderBy: { name: "asc" },
  });
  return colleges.map(({ code, name, termLengthMultiplier }) => ({
    resultId: shares.find(({ college }) => college === code)!.resultId,
    college: code,
    name,
    multiplier: termLengthMultiplier ?? defaultMultiplier(term),
  }));
}

const yearBefore = (term: string): string => getDictionary("CA").calendar.addYears(term, -1);

export function nameYears(term: string): [earlier: string, now: string] {
  return [describeTerm("ca-term", yearBefore(term)), describeTerm("ca-term", term)];
}

/** Each college's hours, beside those accepted a year before. They are all there once `done` equals `total`. */
export async function tallyColleges(
  actor: Actor,
  colleges: readonly FtesCollege[],
  term: string,
  patienceMs?: number,
): Promise<{ tallies: CollegeTally[]; done: number; total: number }> {
  const earlier = (await listAccepted(actor, "ca-term", { term: yearBefore(term) })).filter((share) =>
    colleges.some(({ college }) => college === share.college),
  );
  const found = await loadTallies([...colleges, ...earlier], patienceMs);
  const before = new Map(earlier.map(({ college }, index) => [college, found[colleges.length + index]]));
  const tallies = colleges.map(({ college: code, name, multiplier }, index) => {
    return { code, name, multiplier, tally: found[index] ?? {}, earlier: before.get(code) };
  });
  return { tallies, done: found.filter(Boolean).length, total: found.length };
}
