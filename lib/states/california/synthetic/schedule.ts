import { type Campus, dayOfTerm, digits, employeeId, type Values } from "./campus";

const SUBJECTS = [
  ["ENGL", "English", "150100"],
  ["MATH", "Mathematics", "170100"],
  ["BIOL", "Biology", "040100"],
  ["HIST", "History", "220500"],
  ["PSYC", "Psychology", "200100"],
  ["ACCT", "Accounting", "050200"],
  ["ART", "Art", "100200"],
  ["ESL", "English as a Second Language", "493087"],
] as const;

const SECTIONS_PER_COURSE = 4;
const STUDENTS_PER_SECTION = 10;

export interface Section {
  course: string;
  name: string;
  id: string;
  /** Hundredths. Zero for a noncredit section, which takes positive attendance. */
  units: number;
}

export function countSections({ students }: Campus): number {
  return Math.max(SUBJECTS.length, Math.ceil(students / STUDENTS_PER_SECTION));
}

export function countCourses(campus: Campus): number {
  return Math.max(SUBJECTS.length, Math.ceil(countSections(campus) / SECTIONS_PER_COURSE));
}

export function countEmployees(campus: Campus): number {
  return Math.ceil(countSections(campus) / 3);
}

/** The first sections are numbered as their courses are. */
export function sectionAt(campus: Campus, index: number): Section {
  const course = index % countCourses(campus);
  const [subject] = SUBJECTS[course % SUBJECTS.length];
  return {
    course: `CCC9${digits(course + 1, 8)}`,
    name: `${subject}${100 + Math.floor(course / SUBJECTS.length)}`,
    id: digits(index + 1, 6),
    units: subject === "ESL" ? 0 : 300 + (course % 2) * 100,
  };
}

export function course(campus: Campus, index: number): Values {
  const { course: CB00, name: CB01, units } = sectionAt(campus, index);
  const [, title, CB03] = SUBJECTS[index % SUBJECTS.length];
  const [CB06, CB07] = [digits(units, 4), digits(units, 4)];
  const credit =
    units > 0 ? { CB04: "D", CB05: "A", CB08: "N", CB22: "Y" } : { CB04: "N", CB05: "C", CB08: "B", CB22: "A" };
  const rest = { CB09: "E", CB10: "N", CB11: "Y", CB13: "N", CB21: "Y", CB23: "Y", CB24: "1", CB25: "Y", CB26: "N" };
  return { CB00, CB01, CB02: `Sample Course in ${title}`, CB03, CB06, CB07, ...credit, ...rest };
}

function keyOf({ course: CB00, name: CB01, id: XB00 }: Section): Values {
  return { CB00, CB01, XB00 };
}

export function section(campus: Campus, index: number): Values {
  const made = sectionAt(campus, index);
  const units = digits(made.units, 4);
  const method =
    made.units > 0
      ? { XB01: "W", XB02: dayOfTerm(campus, 1, 8), XB11: digits(made.units, 6) }
      : { XB01: "P", XB02: "888888", XB11: "888888" };
  return { ...keyOf(made), ...method, XB04: "Y", XB05: units, XB06: units, XB08: "N", XB12: "Y" };
}

export function session(campus: Campus, index: number): Values {
  const dates = { XF02: dayOfTerm(campus, 0, 24), XF03: dayOfTerm(campus, 3, 12) };
  const times = { XF04: "XMXWXXXXX", XF05: "0900", XF06: "1025", XF07: "00540" };
  return { ...keyOf(sectionAt(campus, index)), XF00: "01", XF01: "02", ...dates, ...times };
}

export function teachingAssignment(campus: Campus, index: number): Values {
  const EB00 = employeeId(campus, index % countEmployees(campus));
  return { ...keyOf(sectionAt(campus, index)), EB00, XF00: "01", XE01: "2", XE02: "100", XE03: "02000", XE04: "07500" };
}
