import { edit, qualityEdit } from "@/lib/engine/rules/define";
import { coded, flags, labeled, LAYOUT_ONLY, matching, sensitive, text, unlabeled, unused } from "../elements";
import { EVIDENCE, SB00, studentRecord } from "../general";

const MILITARY = ["Active duty", "Veteran", "Active reserve", "National Guard"];
const PROGRAM = { 0: "Not in the program", Y: "The college has no program" };

const DISADVANTAGES: Readonly<Record<string, string>> = {
  1: "Receives CalWORKs or TANF",
  2: "Receives Supplemental Security Income",
  3: "Receives general assistance",
  4: "Receives nutrition assistance",
  5: "Low family income",
  6: "Has a disability and a low income",
  7: "Homeless or a runaway youth",
  8: "Other economic disadvantage",
  N: "None",
};

const SOURCES: Readonly<Record<string, string>> = { S: "self-declared", A: "from an auditable source", N: "no source" };

const populations = [
  flags("SG01", "military status", MILITARY, {}, "1"),
  flags("SG02", "parent's or guardian's military status", MILITARY, {}, "1"),
  labeled("SG03", "foster youth status", { 1: "Foster youth" }),
  labeled("SG04", "incarcerated status", Object.fromEntries([..."13456"].map((code) => [code, "Incarcerated"]))),
  labeled("SG05", "MESA status", PROGRAM),
  labeled("SG06", "Puente status", PROGRAM),
  labeled("SG07", "middle or early college high school status", PROGRAM),
  labeled("SG08", "Umoja status", { ...PROGRAM, 1: "Umoja student", 2: "Withdrew", 3: "Disqualified" }),
  unused("SG09", 2),
  labeled("SG10", "Career Advancement Academy status", PROGRAM),
  labeled("SG11", "CAFYES status", { ...PROGRAM, 1: "In the program" }),
  labeled("SG12", "baccalaureate program", { YYYYY: "Not applicable" }),
  labeled("SG13", "CCAP status", { ...PROGRAM, 1: "CCAP student" }),
  text("SG14", "economic disadvantage", 2, {
    description: "The kind of disadvantage, then how the college knows of it.",
    from: "185",
    required: true,
    form: matching(/^([1-8][SAN]|NN)$/, "1 to 8 followed by S, A or N; or NN"),
    decode: (value) => `${DISADVANTAGES[value[0]]}, ${SOURCES[value[1]]}`,
    example: "NN",
  }),
  labeled("SG15", "ex-offender status", {
    1: "Ex-offender",
    2: { label: "Code 2", warning: "The state is known to have rejected this code." },
    X: "Unknown",
  }),
  labeled("SG16", "homeless status", { 1: "Homeless" }),
  text("SG17", "long-term unemployment status", 1),
  text("SG18", "cultural barrier status", 1),
  labeled("SG19", "seasonal farm work status", { 1: "Seasonal farm worker" }),
  text("SG20", "literacy status", 1),
  text("SG21", "work-based learning status", 1),
  coded(
    "SG22",
    "A2MEND status",
    {
      0: "Not an A2MEND student",
      1: "A2MEND student",
      2: { label: "A2MEND student who intends to teach", until: "235" },
      3: "Withdrew from A2MEND this term",
      4: "Dismissed from A2MEND this term",
      Y: "The college has no program",
    },
    { from: "225" },
  ),
  text("SG23", "basic needs services", 7, { description: "One position for each of seven kinds of service." }),
  labeled("SG24", "youth justice status", Object.fromEntries([..."123456"].map((code) => [code, "Justice-impacted"])), {
    from: "245",
  }),
  labeled("SG25", "campus housing status", PROGRAM),
  text("SG26", "dual admission status", 2, { description: "One position for UC, then one for CSU." }),
  text("SG27", "housing insecurity services", 2, { description: "Services received, then housing secured." }),
  text("SG28", "sports", 4, { description: "Two sport codes of two characters each." }),
  labeled(
    "SG29",
    "Rising Scholars status",
    { 1: "Rising Scholar", 2: "Rising Scholar", ...unlabeled("X") },
    { from: "245" },
  ),
];

export const SG = studentRecord({
  code: "SG",
  name: "Special populations",
  description: "One record for each student who belongs to at least one special population.",
  office: "student services",
  coverage: `SG14 and SG22 are checked as their dictionaries say. ${LAYOUT_ONLY}`,
  key: ["SB00"],
  elements: [SB00, ...sensitive(populations), unused("FILLER", 1)],
  edits: [
    edit({
      id: "SG11-needs-foster-youth",
      kind: "integrity",
      severity: "warning",
      elements: ["SG11", "SG03"],
      rule: "A CAFYES student should be a foster youth.",
      note: EVIDENCE.vendor,
      fails: (row) => row.SG11 === "1" && row.SG03 !== "1",
      message: () => "The CAFYES status and the foster youth status do not agree.",
      fix: "Report foster youth status 1 for a student in CAFYES, or correct the CAFYES status.",
    }),
    qualityEdit({
      id: "SG22-all-or-none",
      from: "225",
      severity: "error",
      elements: ["SG22"],
      population: "special population records",
      trait: "say that the college has no A2MEND program",
      counts: (row) => row.SG22 === "Y",
      failsWhen: "some but not all",
      limit: 100,
      rule: "If one record says that the college has no A2MEND program, all must.",
      fix: "Report Y on every record if the college has no program. If it has one, report 0 for students outside it.",
    }),
  ],
});
