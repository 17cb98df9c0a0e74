import { calendar } from "../calendar";
import { type Campus, dayOfTerm, digits, draws, studentId, type Values } from "./campus";
import { countSections, sectionAt } from "./schedule";
import { isResident } from "./students";

export const ENROLLMENTS_PER_STUDENT = 3;

const GRADES = [
  ["A", 36],
  ["B", 22],
  ["C", 13],
  ["D", 4],
  ["F", 10],
  ["P", 2],
  ["W", 9],
  ["EW", 1],
  ["DR", 2],
  ["IF", 1],
] as const;

function outcome(campus: Campus, grade: string, units: number): Values {
  if (grade === "W" || grade === "EW") return { SX02: dayOfTerm(campus, 2, 15), SX03: "8888" };
  if (grade === "DR") return { SX02: dayOfTerm(campus, 1, 10), SX03: "8888" };
  return { SX02: "888888", SX03: grade === "F" ? "0000" : grade === "IF" ? "9999" : digits(units, 4) };
}

export function enrollment(campus: Campus, index: number): Values {
  const student = Math.floor(index / ENROLLMENTS_PER_STUDENT);
  const random = draws(campus, 4, index);
  const first = student < 2 ? 0 : draws(campus, 5, student).between(0, countSections(campus) - 1);
  const section = sectionAt(campus, (first + (index % ENROLLMENTS_PER_STUDENT)) % countSections(campus));
  const drawn = index === 0 ? "A" : random.weighted(GRADES);
  const isCredit = section.units > 0;
  const excusedYet = calendar.order(campus.term) >= calendar.order("185");
  const grade = !isCredit ? "UG" : drawn === "EW" && !excusedYet ? "W" : drawn;
  const { SX02, SX03 } = isCredit ? outcome(campus, grade, section.units) : { SX02: "888888", SX03: "8888" };
  return {
    SB00: studentId(campus, student),
    CB00: section.course,
    CB01: section.name,
    XB00: section.id,
    SX01: dayOfTerm(campus, 0, 24),
    SX02,
    SX03,
    SX04: grade,
    SX05: isCredit ? "88888" : digits(random.between(10, 540), 5),
    SX06: isResident(campus, student) && grade !== "DR" ? "1" : "0",
    SX07: "0",
  };
}
