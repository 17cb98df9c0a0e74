import { type CountedHours, KEYS, type Tally } from "./count-hours";
import { CLAIM_CHECKS, GAPS, groupCodes, nameGroup, NOTES, type Trait } from "./groups";
import { ftesOf } from "./hours";
import type { ClaimLine, Figure, Ftes, FtesGroup, PricedFigure, SectionLine } from "./schema";

export interface CollegeTally {
  code: string;
  name: string;
  multiplier: number;
  tally: Tally;
  earlier?: Tally;
}

interface EstimateOptions {
  dollarsPerFtes?: number | null;
  /** Gives null for each of a whole's parts that may not be shown. */
  suppress?(counts: readonly number[]): (number | null)[];
}

type Year = "tally" | "earlier";
type Weighted = Pick<CollegeTally, "multiplier" | Year>;

const round = (ftes: number): number => Number(ftes.toFixed(4));
const isEmpty = (figure: Figure | null): boolean => !figure || (figure.enrollments === 0 && figure.notWorkedOut === 0);

function figureOf(colleges: readonly Weighted[], key: string, year: Year = "tally"): Figure {
  let [ftes, enrollments, notWorkedOut] = [0, 0, 0];
  for (const college of colleges) {
    const amount = college[year]?.[key];
    if (!amount) continue;
    ftes += ftesOf(amount, college.multiplier);
    enrollments += amount.enrollments;
    notWorkedOut += amount.notWorkedOut;
  }
  return { ftes: enrollments === 0 && notWorkedOut > 0 ? null : round(ftes), enrollments, notWorkedOut };
}

export function estimateFtes(
  colleges: readonly CollegeTally[],
  { dollarsPerFtes = null, suppress }: EstimateOptions = {},
): Ftes {
  const hide = suppress ?? ((counts: readonly number[]) => [...counts]);
  function shown(parts: readonly Figure[]): Figure[] {
    const [known, unknown] = [
      hide(parts.map(({ enrollments }) => enrollments!)),
      hide(parts.map(({ notWorkedOut }) => notWorkedOut!)),
    ];
    return parts.map(({ ftes }, index) => ({
      ftes: known[index] === null ? null : ftes,
      enrollments: known[index],
      notWorkedOut: unknown[index],
    }));
  }
  const priced = (figure: Figure): PricedFigure => ({
    ...figure,
    dollars: figure.ftes === null || dollarsPerFtes === null ? null : Math.round(figure.ftes * dollarsPerFtes),
  });

  function compare(parts: readonly { code: string; name: string; key: string; of?: CollegeTally }[]): FtesGroup[] {
    const figures = (year: Year): Figure[] =>
      shown(parts.map(({ key, of }) => figureOf(of ? [of] : colleges, key, year)));
    const [now, before] = [figures("tally"), figures("earlier")];
    return parts.map(({ code, name, of }, index) => {
      const hasEarlier = (of ? [of] : colleges).some(({ earlier }) => earlier);
      return { code, name, ...now[index], earlier: hasEarlier ? before[index] : null };
    });
  }
  function breakDown(trait: Trait): FtesGroup[] {
    return compare(
      groupCodes(trait).map((code) => ({ code, name: nameGroup(trait, code), key: KEYS.group(trait, code) })),
    )
      .filter((group) => !isEmpty(group) || !isEmpty(group.earlier))
      .sort((a, b) => (b.ftes ?? -1) - (a.ftes ?? -1));
  }

  const byCollege = compare(colleges.map((of) => ({ code: of.code, name: of.name, key: KEYS.total, of })));
  const [total] = shown([figureOf(colleges, KEYS.total)]);
  const { ftes, ...counts } = priced(total);
  const withEarlier = colleges.filter(({ earlier }) => earlier).length;
  const gaps = shown(Object.keys(GAPS).map((gap) => figureOf(colleges, KEYS.gap(gap))));
  const causes = [...new Set(colleges.flatMap(({ tally }) => Object.keys(tally)))]
    .filter((key) => key.startsWith(KEYS.cause("")))
    .map((key) => ({ edit: key.slice(KEYS.cause("").length), ...priced(figureOf(colleges, key)) }))
    .filter((cause) => !isEmpty(cause))
    .sort((a, b) => (b.ftes ?? 0) - (a.ftes ?? 0));
  const claims = Object.entries(CLAIM_CHECKS)
    .map(([code, check]) => ({ code, ...check, ...priced(figureOf(colleges, KEYS.claim(code))) }))
    .filter((claim) => !isEmpty(claim));

  return {
    total: total.enrollments === 0 ? 0 : ftes,
    ...counts,
    dollarsPerFtes,
    earlier: withEarlier ? { ...shown([figureOf(colleges, KEYS.total, "earlier")])[0], colleges: withEarlier } : null,
    creditStatus: breakDown("creditStatus"),
    method: breakDown("method"),
    discipline: breakDown("discipline"),
    colleges: byCollege.map((group, index) => ({ ...group, multiplier: colleges[index].multiplier })),
    gaps: Object.entries(GAPS)
      .map(([code, name], index) => ({ code, name, enrollments: gaps[index].notWorkedOut }))
      .filter(({ enrollments }) => enrollments !== 0),
    heldBack: suppress ? null : { ...priced(figureOf(colleges, KEYS.heldBack)), causes },
    claims: suppress ? [] : claims,
    notes: NOTES,
  };
}

export function listSections(college: string, multiplier: number, { sections }: CountedHours): SectionLine[] {
  return sections.map(({ section: { ordinal, name, groups }, tally }) => ({
    college,
    ordinal,
    name,
    ...groups,
    ...figureOf([{ multiplier, tally }], KEYS.total),
    heldBack: figureOf([{ multiplier, tally }], KEYS.heldBack),
  }));
}

export function listClaims(college: string, multiplier: number, { doubts }: CountedHours): ClaimLine[] {
  return doubts.map(({ hours, ...doubt }) => ({
    college,
    ...doubt,
    ftes: typeof hours === "string" ? null : round(ftesOf(hours, multiplier)),
  }));
}
