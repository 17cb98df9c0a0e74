import type { ResultView } from "@/lib/access/masking";
import { getCollection, getDictionary } from "@/lib/states";
import { termContext } from "@/lib/engine/validation/set/plan";
import { isMasked } from "@/lib/features/results/counts/breakdown";
import {
  countedTypes,
  type Counts,
  elementsWithUnknowns,
  groupKey,
  unknownKey,
} from "@/lib/features/results/counts/counts";
import { findSubject } from "@/lib/features/results/counts/subjects";
import { describeMix, describeTotal, describeUnknowns } from "./describe-swing";
import { isSwingInShare, isSwingInTotal, type Swing } from "./swings";
import type { Comparison, ShareChange, TotalChange } from "./year-over-year-schema";

export interface Year {
  term: string;
  counts: Counts;
}

export type Compared = Omit<Comparison, "swings"> & { swings: Swing[] };

export function compareCounts(collection: string, earlier: Year, now: Year, view: ResultView): Compared {
  const subject = findSubject(collection);
  const { calendar } = getDictionary(getCollection(collection).state);
  const terms = [earlier, now].map(({ term }) => termContext(calendar, term, ""));
  const isInBoth = (record: string): boolean => Boolean(earlier.counts[record] && now.counts[record]);

  function compareShare(record: string, key: string, code: string, name: string): ShareChange[] {
    const [before, after] = [earlier, now].map(({ counts }) => ({ count: counts[key] ?? 0, total: counts[record]! }));
    if (before.count + after.count === 0) return [];
    const shares = { earlierShare: before.count / before.total, nowShare: after.count / after.total };
    return [{ code, name, earlier: before.count, now: after.count, ...shares, isSwing: isSwingInShare(before, after) }];
  }

  const types = countedTypes(collection, view.rules);
  const totals = types.flatMap(({ code, name }): TotalChange[] => {
    const [before, after] = [earlier.counts[code] ?? 0, now.counts[code] ?? 0];
    const label = subject?.totals[code] ?? `${name} records`;
    return before + after === 0
      ? []
      : [{ code, name: label, earlier: before, now: after, isSwing: isSwingInTotal(before, after) }];
  });
  const unknowns = types
    .filter(({ code }) => isInBoth(code))
    .flatMap((type) =>
      elementsWithUnknowns(type)
        .filter((element) => terms.every(({ holds }) => holds(element)))
        .flatMap((element) => {
          const key = unknownKey(type, element);
          return compareShare(type.code, key, key, `${element.name} (${type.format === "fixed" ? element.id : key})`);
        }),
    );
  const mixes = (subject?.breakdowns ?? [])
    .filter((breakdown) => isInBoth(breakdown.record) && !isMasked(view, breakdown))
    .map((breakdown) => ({
      ...breakdown,
      groups: breakdown.groups.flatMap(({ code, label }) =>
        compareShare(breakdown.record, groupKey(breakdown, code), code, label),
      ),
    }));

  // One cause, one warning: a mix moves with its element's unknowns, and its groups move with each other.
  const unknownSwings = unknowns.filter(({ isSwing }) => isSwing);
  const mixSwings = mixes
    .filter(({ record, element }) => !unknownSwings.some(({ code }) => code === `${record}.${element}`))
    .flatMap((mix) =>
      largestSwing(mix.groups).map((group) => ({
        id: `mix:${mix.id}`,
        sentence: describeMix(mix.title, group),
        topic: isMasked({ ...view, confidential: false }, { ...mix, groups: [] }) ? mix.title : undefined,
        figures: sharesOf(mix.groups),
      })),
    );
  return {
    swings: [
      ...totals
        .filter(({ isSwing }) => isSwing)
        .map((total) => ({
          id: `total:${total.code}`,
          sentence: describeTotal(total),
          figures: { earlier: total.earlier, now: total.now },
        })),
      ...mixSwings,
      ...unknownSwings.map((share) => ({
        id: `unknown:${share.code}`,
        sentence: describeUnknowns(share),
        figures: sharesOf([share]),
      })),
    ],
    totals,
    mixes: mixes.map(({ id, title, groups }) => ({ id, title, groups })),
    unknowns,
  };
}

function sharesOf(groups: readonly ShareChange[]): Swing["figures"] {
  return Object.fromEntries(
    groups.flatMap(({ code, earlierShare, nowShare }) => [
      [`earlier ${code}`, earlierShare],
      [`now ${code}`, nowShare],
    ]),
  );
}

function largestSwing(groups: readonly ShareChange[]): ShareChange[] {
  const shift = ({ earlierShare, nowShare }: ShareChange): number => Math.abs(nowShare - earlierShare);
  return groups
    .filter(({ isSwing }) => isSwing)
    .sort((a, b) => shift(b) - shift(a))
    .slice(0, 1);
}
