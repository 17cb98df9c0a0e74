import { leastAge } from "@/lib/states/california/least-age";
import { type Breakdown, type Group, UNKNOWN } from "./breakdown";
import { byCode } from "./by-code";

interface Band extends Group {
  least: number;
}

/** Bands that run from each of `starts` to the next. */
function bands(...starts: number[]): Band[] {
  return starts.map((least, index) => {
    const next = starts[index + 1];
    const label = index === 0 ? `Under ${next}` : next ? `${least} to ${next - 1}` : `${least} or more`;
    return { code: String(least), label, least };
  });
}

function bandOf(list: readonly Band[], value: number): string {
  return list.findLast(({ least }) => value >= least)?.code ?? UNKNOWN.code;
}

const AGES = bands(0, 20, 25, 30, 35, 40, 50);

const age: Breakdown = {
  id: "age",
  title: "Headcount by age",
  record: "SB",
  element: "SB03",
  groups: [...AGES, UNKNOWN],
  classify({ SB03 }, ageDate) {
    const age = leastAge(SB03, ageDate);
    return age === undefined ? UNKNOWN.code : bandOf(AGES, age);
  },
};

/** `first` and `last` are positions of SB29, counted from 1. */
const ETHNICITIES = [
  { code: "native", label: "American Indian or Alaska Native", first: 16, last: 16 },
  { code: "asian", label: "Asian", first: 6, last: 14 },
  { code: "black", label: "Black or African American", first: 15, last: 15 },
  { code: "hispanic", label: "Hispanic or Latino", first: 1, last: 5 },
  { code: "pacific", label: "Pacific Islander", first: 17, last: 20 },
  { code: "white", label: "White", first: 21, last: 21 },
];

const ethnicity: Breakdown = {
  id: "ethnicity",
  title: "Headcount by ethnicity",
  record: "SB",
  element: "SB29",
  groups: [...ETHNICITIES, { code: "several", label: "Two or more races" }, UNKNOWN],
  classify({ SB29 }) {
    const marked = ETHNICITIES.filter(({ first, last }) => SB29.slice(first - 1, last).includes("Y"));
    if (marked.some(({ code }) => code === "hispanic")) return "hispanic";
    return marked.length > 1 ? "several" : (marked[0]?.code ?? UNKNOWN.code);
  },
};

const GRADES: (Group & { grades: RegExp })[] = [
  { code: "A", label: "A", grades: /^A[+-]?$/, outcome: "success" },
  { code: "B", label: "B", grades: /^B[+-]?$/, outcome: "success" },
  { code: "C", label: "C", grades: /^C\+?$/, outcome: "success" },
  { code: "P", label: "Pass", grades: /^(P|CR)$/, outcome: "success" },
  { code: "IPP", label: "Incomplete, C or better", grades: /^I([ABC][+-]?|PP)$/, outcome: "success" },
  { code: "D", label: "D", grades: /^D[+-]?$/, outcome: "failure" },
  { code: "F", label: "F", grades: /^FW?$/, outcome: "failure" },
  { code: "NP", label: "No pass", grades: /^N[PC]$/, outcome: "failure" },
  { code: "INP", label: "Incomplete, below C", grades: /^I([DF][+-]?|NP)$/, outcome: "failure" },
  { code: "W", label: "Withdrew or dropped", grades: /^(W|DR)$/, outcome: "failure" },
  { code: "EW", label: "Excused or military withdrawal", grades: /^[EM]W$/ },
  { code: "RD", label: "In progress or delayed", grades: /^(IP|RD)$/ },
  { code: "UG", label: "Ungraded", grades: /^(UG|UD|SP)$/ },
];

const grades: Breakdown = {
  id: "grades",
  title: "Enrollments by grade",
  record: "SX",
  element: "SX04",
  link: { record: "CB", on: "CB00", brings: "CB04" },
  groups: [...GRADES, { code: "noncredit", label: "Noncredit course" }, UNKNOWN],
  classify: ({ SX04, CB04 }) =>
    CB04 === "N" ? "noncredit" : (GRADES.find((group) => group.grades.test(SX04))?.code ?? UNKNOWN.code),
  rate: {
    title: "Course success",
    definition:
      "Course success is the share of credit enrollments that ended in C or better, or a pass. " +
      "An incomplete counts as its default grade. Excused and military withdrawals are left out.",
  },
};

export const TERM_BREAKDOWNS: readonly Breakdown[] = [
  age,
  ethnicity,
  byCode("gender", "Headcount by gender", "SB", "SB04"),
  byCode("status", "Headcount by enrollment status", "SB", "SB15"),
  grades,
];

const EXAM_OUTCOMES: Record<string, Group["outcome"]> = { A: "success", B: "success", C: "failure" };
const exam = byCode("nclex", "NCLEX results", "SN", "SN03");
const SCORES = bands(0, 62, 70, 80, 90);

export const NURSING_BREAKDOWNS: readonly Breakdown[] = [
  byCode("nursing-status", "Nursing status", "SN", "SN01"),
  {
    id: "teas",
    title: "TEAS scores",
    record: "SN",
    element: "SN02",
    groups: [...SCORES, { code: "AAA", label: "Passed, score unknown" }, { code: "YYY", label: "Not taken" }, UNKNOWN],
    classify: ({ SN02 }) => (/^\d{3}$/.test(SN02) ? bandOf(SCORES, Number(SN02)) : SN02),
  },
  {
    ...exam,
    groups: exam.groups.map((group) => ({ ...group, outcome: EXAM_OUTCOMES[group.code] })),
    rate: {
      title: "NCLEX pass rate",
      definition: "The pass rate is the share of known NCLEX results that are a pass, at first or on a retake.",
    },
  },
];
