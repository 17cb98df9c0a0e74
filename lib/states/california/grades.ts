import type { CodeList } from "./elements";

const LETTERS = ["A+", "A", "A-", "B+", "B", "B-", "C+", "C", "D+", "D", "D-"];
const INCOMPLETE_LETTERS = [...LETTERS, "F"].map((grade) => `I${grade}`);

export const GRADES: CodeList = {
  ...Object.fromEntries(LETTERS.map((grade) => [grade, `Letter grade ${grade}`])),
  F: "Failing",
  P: "Pass",
  NP: "No pass",
  CR: { label: "Credit", until: "097" },
  NC: { label: "No credit", until: "097" },
  ...Object.fromEntries(INCOMPLETE_LETTERS.map((grade) => [grade, `Incomplete, becoming ${grade.slice(1)}`])),
  IPP: "Incomplete, becoming a pass",
  INP: "Incomplete, becoming no pass",
  IP: "In progress",
  RD: "Report delayed",
  SP: { label: "Satisfactory progress (noncredit)", from: "155" },
  UG: "Ungraded (noncredit)",
  UD: "Ungraded dependent section",
  FW: { label: "Stopped attending without withdrawing", from: "011" },
  W: "Withdrew",
  MW: "Military withdrawal",
  EW: { label: "Excused withdrawal", from: "185" },
  DR: { label: "Dropped on or after first census", from: "075" },
  XX: { label: "Unknown", until: "105" },
};

export const PASSING = new Set([...LETTERS, "P"]);
export const FAILING = new Set(["F", "FW", "NP"]);
export const PENDING = new Set([...INCOMPLETE_LETTERS, "IPP", "INP", "IP", "RD"]);
export const DROPPED = new Set(["DR", "MW", "EW", "W"]);
export const WITHOUT_UNITS = new Set([...DROPPED, "SP", "UG", "UD"]);
export const LETTER_OR_W = new Set([...LETTERS, "F", "W"]);
