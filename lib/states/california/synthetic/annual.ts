import { type Campus, digits, draws, studentId, type Values } from "./campus";

const NURSING_STATUSES = [
  ["C", 52],
  ["A", 33],
  ["B", 7],
  ["D", 8],
] as const;
const EXAM_RESULTS = [
  ["A", 48],
  ["B", 7],
  ["C", 6],
  ["Y", 39],
] as const;

export function nursing(campus: Campus, index: number): Values {
  const random = draws(campus, 7, index);
  const status = random.weighted(NURSING_STATUSES);
  const result = status === "C" ? random.weighted(EXAM_RESULTS) : "Y";
  return {
    SB00: studentId(campus, index),
    SP04: "90001",
    SN01: status,
    SN02: digits(random.between(58, 96), 3),
    SN03: result,
    SN04: result === "Y" ? "999999" : `${campus.term.slice(0, 2)}0${random.between(2, 6)}15`,
    SN05: `N${random.pick("YNN")}`.padEnd(14, "N"),
  };
}

export function programAward(campus: Campus, index: number): Values {
  const SP02 = draws(campus, 8, index).pick("ASL");
  return {
    SB00: studentId(campus, index),
    SP01: "490100",
    SP02,
    SP03: `${campus.term.slice(0, 2)}0522`,
    GI92: "0",
    SP04: "90002",
  };
}
