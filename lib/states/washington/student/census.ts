import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Row } from "@/lib/engine/rules/model";

/** The legacy system's three-digit census codes, and the categories that they fall into. */

const CENSUS_COLUMNS = ["CENSUS_RACE_CD", "CENSUS_RACE_CD2", "CENSUS_HISP_CD"] as const;

type CensusRow = Row<(typeof CENSUS_COLUMNS)[number]>;
/** First and last codes, both included. */
type Ranges = readonly (readonly [number, number])[];

const HISPANIC: Ranges = [[700, 742]];
const OTHER: Ranges = [
  [750, 799],
  [995, 996],
];
const ASIAN: Ranges = [
  [600, 652],
  [682, 699],
  [976, 985],
];
const BLACK: Ranges = [[870, 934]];
const NATIVE_AMERICAN: Ranges = [
  [0, 599],
  [935, 970],
];
const WHITE: Ranges = [[800, 869]];
const PACIFIC_ISLANDER: Ranges = [[653, 681]];

const RACE_CODES: Readonly<Record<string, Ranges>> = {
  0: OTHER,
  1: [[600, 652]],
  2: [[870, 913]],
  3: [
    [0, 14],
    [16, 599],
  ],
  4: HISPANIC,
  5: [[681, 681]],
  6: [[800, 839]],
  7: [[653, 680]],
  8: [
    [15, 15],
    [935, 970],
  ],
};

const ETHNIC_ORIGINS: Readonly<Record<string, Ranges>> = {
  0: [
    [700, 799],
    [950, 998],
  ],
  1: [[600, 699]],
  2: BLACK,
  3: [
    [1, 599],
    [935, 949],
  ],
  6: WHITE,
};

function isWithin(code: string, ranges: Ranges): boolean {
  return code !== "" && ranges.some(([first, last]) => Number(code) >= first && Number(code) <= last);
}

function categoryOf(code: string, categories: Readonly<Record<string, Ranges>>): string | undefined {
  return Object.entries(categories).find(([, ranges]) => isWithin(code, ranges))?.[0];
}

function isReported(code: string): boolean {
  return !["", "998", "999"].includes(code);
}

function isHispanicByCensus(row: CensusRow, context: Context): boolean {
  const second = context.holds({ from: "A561" }) ? row.CENSUS_RACE_CD2 : "";
  return [row.CENSUS_HISP_CD, row.CENSUS_RACE_CD, second].some((code) => isWithin(code, HISPANIC));
}

function indicatorByCensus(row: CensusRow, isHispanic: boolean): string {
  const has = (ranges: Ranges): boolean =>
    isWithin(row.CENSUS_RACE_CD, ranges) || isWithin(row.CENSUS_RACE_CD2, ranges);
  const on = [has(ASIAN), has(BLACK), has(NATIVE_AMERICAN), isHispanic, false, has(WHITE), has(PACIFIC_ISLANDER)];
  if (on.includes(true)) return on.map(Number).join("");
  return has(OTHER) ? "0000100" : "";
}

function raceCodesByCensus(row: CensusRow, context: Context): string[] {
  const { CENSUS_RACE_CD: first, CENSUS_RACE_CD2: second } = row;
  // The dictionary names the Hispanic code as an input, but its table does not say when that code wins.
  const hispanic = isHispanicByCensus(row, context) ? ["4"] : [];
  if (!isReported(first)) return isReported(second) ? [] : hispanic.length > 0 ? hispanic : [""];
  if (isReported(second) && second !== first) {
    return isWithin(first, HISPANIC) && isWithin(second, HISPANIC) ? ["4", "9"] : ["9", ...hispanic];
  }
  if (context.holds({ until: "A561" }) && isWithin(first, [[743, 748]])) return ["4"];
  const race = categoryOf(first, RACE_CODES);
  return race === undefined ? [] : [race, ...hispanic];
}

function ethnicOriginsByCensus(row: CensusRow): string[] {
  if (!["", "999"].includes(row.CENSUS_HISP_CD)) return ["4", "7"];
  const origin = categoryOf(row.CENSUS_RACE_CD, ETHNIC_ORIGINS);
  return origin === undefined ? [] : [origin, "7"];
}

export const censusFunctions: Functions = {
  hispanicByCensus: {
    signature: "(): bool",
    about: "Whether a census code is from 700 to 742.",
    ofRecord: true,
    reads: CENSUS_COLUMNS,
    run: isHispanicByCensus,
  },
  indicatorByCensus: {
    signature: "(bool): string",
    about: "RACE_ETHNIC_IND2 by the census codes and whether the student is Hispanic. Blank when no switch is on.",
    ofRecord: true,
    reads: CENSUS_COLUMNS,
    run: (row, _, isHispanic: boolean) => indicatorByCensus(row, isHispanic),
  },
  raceCodesByCensus: {
    signature: "(): list<string>",
    about: "The values of RACE_CODE that the census codes allow. None where the dictionary's table has a gap.",
    ofRecord: true,
    reads: CENSUS_COLUMNS,
    run: raceCodesByCensus,
  },
  ethnicOriginsByCensus: {
    signature: "(): list<string>",
    about: "The values of ETH_ORIG that the census codes allow. Any codes allow 7, an international student.",
    ofRecord: true,
    reads: CENSUS_COLUMNS,
    run: ethnicOriginsByCensus,
  },
};
