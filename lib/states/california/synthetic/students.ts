import { yearOfTerm } from "../calendar";
import { type Campus, digits, draws, fallsIn, studentId, type Values } from "./campus";

const GENDERS = [
  ["F", 53],
  ["M", 44],
  ["X", 3],
] as const;
const GOALS = [
  ["A", 45],
  ["B", 12],
  ["C", 8],
  ["E", 6],
  ["G", 7],
  ["J", 5],
  ["M", 12],
  ["X", 5],
] as const;
/** The positions of SB29 that are Y. */
const ETHNICITIES = [
  ["1,2", 40],
  ["1,3", 7],
  ["21", 23],
  ["7", 6],
  ["12", 5],
  ["13", 3],
  ["15", 7],
  ["16", 1],
  ["19", 1],
  ["7,21", 4],
  ["15,21", 3],
] as const;
/** By turns, so that most students are continuing in a set of any size. */
const STATUSES = "5551553552";
const STANDINGS = "1411111131111Y111511";
const NO_ETHNICITY = "X".padEnd(21, "N");
const NO_EXPANDED_ETHNICITY = "N".repeat(194);

const ETHNICITY_FLAGS = new Map<string, string>(
  ETHNICITIES.map(([positions]) => [
    positions,
    Array.from({ length: 21 }, (_, index) => (positions.split(",").includes(String(index + 1)) ? "Y" : "N")).join(""),
  ]),
);

export function isResident(campus: Campus, index: number): boolean {
  return !fallsIn(index, campus.outOfStateShare);
}

export function student(campus: Campus, index: number): Values {
  const random = draws(campus, 1, index);
  const isSpecialAdmit = index % 30 === 29;
  const age = isSpecialAdmit ? 17 : 19 + Math.floor(random.next() ** 4 * 45);
  const birthYear = yearOfTerm(campus.term) - age;
  const status = isSpecialAdmit ? "Y" : STATUSES[index % STATUSES.length];
  const units = status === "1" ? random.between(0, 15) : random.between(6, 70);
  const transferred = status === "2" ? random.between(3, 30) : undefined;
  const elsewhere = (factor: number): string => (transferred ? digits(transferred * factor, 6) : "888888");
  return {
    SB00: studentId(campus, index),
    SB01: "C",
    SB03: `${birthYear}${digits(random.between(1, 12), 2)}${digits(random.between(1, 28), 2)}`,
    SB04: random.weighted(GENDERS),
    SB06: random.chance(0.9) ? "1" : "2",
    SB08: `9${digits(random.between(0, 5999), 4)}XXXX`,
    SB09: isResident(campus, index) ? "50000" : `600${random.pick(["NV", "AZ", "OR", "TX"])}`,
    SB11: isSpecialAdmit ? "10000" : `3${birthYear + 18}`,
    SB12: isSpecialAdmit || age > 23 ? "YYYYYY" : `${digits(random.between(1, 58), 2)}XXXX`,
    SB14: index === 0 ? "A" : random.weighted(GOALS),
    SB15: status,
    SB16: digits(units * 100, 6),
    SB17: elsewhere(100),
    SB18: digits((units + 3) * 100, 6),
    SB19: elsewhere(100),
    SB20: digits(units * random.between(200, 400), 6),
    SB21: elsewhere(300),
    SB22: STANDINGS[index % STANDINGS.length],
    SB23: "0",
    SB24: random.chance(0.2) ? "1" : "0",
    SB26: "N",
    SB29: index % 25 === 24 ? NO_ETHNICITY : ETHNICITY_FLAGS.get(random.weighted(ETHNICITIES))!,
    SB30: "N",
    SB31: "Demo",
    SB32: `Student ${campus.college}-${digits(index + 1, 4)}`,
    SB33: `${random.between(1, 7)}${random.pick("1234567XY")}`,
    SB34: `DEM${digits(index % 10_000, 4)}`,
    SB35: "XXXXXXXXXX",
    SB36: random.pick("00000002X"),
    SB37: random.pick("1111112345X"),
    SB38: NO_EXPANDED_ETHNICITY,
    SB39: random.chance(0.15) ? "10" : "00",
  };
}

export function specialPopulations(campus: Campus, index: number): Values {
  const random = draws(campus, 2, index);
  return {
    SB00: studentId(campus, index),
    SG01: random.chance(0.1) ? "0100" : "0000",
    SG02: "0000",
    SG03: random.chance(0.05) ? "1" : "0",
    SG05: "0",
    SG06: "0",
    SG07: "0",
    SG08: random.chance(0.1) ? "1" : "0",
    SG11: "0",
    SG12: "YYYYY",
    SG14: random.pick(["4S", "5A", "5S", "8A"]),
    SG22: random.chance(0.05) ? "1" : "0",
  };
}

export function disability(campus: Campus, index: number): Values {
  return { SB00: studentId(campus, index), SD01: draws(campus, 3, index).pick("LPAUOM"), SD03: "N", SD04: "000" };
}
