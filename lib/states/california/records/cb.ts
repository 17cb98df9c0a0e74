import { edit } from "@/lib/engine/rules/define";
import {
  completeList,
  isAmount,
  labeled,
  LAYOUT_ONLY,
  likelyList,
  number,
  sayAmount,
  text,
  unlabeled,
  unused,
} from "../elements";
import { californiaRecord, CB00, CB01, EVIDENCE } from "../general";
import { topCodeLink } from "../tables/top-codes";

const LEVELS_BELOW_TRANSFER = [..."ABCDEFGH"];

const elements = [
  CB00,
  CB01,
  text("CB02", "course title", 68, { freeText: true, example: "Composition" }),
  text("CB03", "TOP code", 6, { example: "150100" }),
  completeList("CB04", "credit status", {
    D: "Credit, degree applicable",
    C: "Credit, not degree applicable",
    N: "Noncredit",
  }),
  completeList("CB05", "transfer status", {
    C: "Not transferable",
    A: "Transfers to UC and CSU",
    B: "Transfers to CSU",
  }),
  number("CB06", "maximum units", "99V99", { example: "0300" }),
  number("CB07", "minimum units", "99V99", { example: "0300" }),
  completeList("CB08", "basic skills status", { N: "Not basic skills", B: "Basic skills" }),
  completeList("CB09", "SAM priority code", {
    E: "Not occupational",
    A: "Apprenticeship",
    B: "Advanced occupational",
    C: "Clearly occupational",
    D: "Possibly occupational",
  }),
  text("CB10", "cooperative work experience status", 1),
  text("CB11", "course classification", 1),
  unused("CB12", 1),
  completeList("CB13", "special class status", { N: "Not a special class", S: "Special class" }),
  text("CB14", "CAN code", 6),
  text("CB15", "CAN sequence code", 8),
  unused("CB16", 12),
  unused("CB17", 12),
  unused("CB18", 12),
  text("CB19", "crosswalk department", 7),
  text("CB20", "crosswalk course number", 9),
  likelyList("CB21", "level below transfer", { Y: "Not applicable", ...unlabeled(...LEVELS_BELOW_TRANSFER) }),
  likelyList("CB22", "noncredit category", { Y: "A credit course", ...unlabeled(..."ABCDEFGHIJ") }),
  likelyList("CB23", "funding agency category", unlabeled("Y", "A", "B")),
  likelyList("CB24", "program status", { 1: "Part of a program", 2: "Stand-alone" }),
  labeled("CB25", "general education status", unlabeled("Y", "A", "B", "C")),
  likelyList("CB26", "support course status", { N: "Not a support course", S: "Support course" }),
  text("CB27", "upper division status", 1),
  unused("FILLER", 25),
];

const carriesUnits = (units: string): boolean => isAmount(units) && Number(units) > 0;
const sayUnits = (units: string): string => (isAmount(units) ? sayAmount(units, 2) : units || "blank");

/** A blank or a placeholder reports no units, so it matches only a course approved with none. */
const unitsDiffer = (reported: string, approved: string): boolean =>
  approved !== "" && (isAmount(reported) ? Number(reported) : 0) !== Math.round(Number(approved) * 100);

const edits = [
  edit({
    id: "CB05-needs-degree-credit",
    kind: "integrity",
    severity: "warning",
    elements: ["CB05", "CB04"],
    rule: "A transferable course should be degree applicable.",
    note: EVIDENCE.oldProgram,
    fails: (row) => (row.CB05 === "A" || row.CB05 === "B") && (row.CB04 === "C" || row.CB04 === "N"),
    message: (row) => `The transfer status is ${row.CB05} (transferable), but the credit status is ${row.CB04}, not D.`,
    fix: "Set the transfer status to C, or correct the credit status.",
  }),
  edit({
    id: "CB06-noncredit-units",
    kind: "integrity",
    severity: "warning",
    elements: ["CB06", "CB07", "CB04"],
    rule: "A noncredit course should carry no units.",
    note: EVIDENCE.oldProgram,
    fails: (row) => row.CB04 === "N" && (carriesUnits(row.CB06) || carriesUnits(row.CB07)),
    message: (row) => `The course is noncredit, but carries ${sayUnits(row.CB07)} to ${sayUnits(row.CB06)} units.`,
    fix: "Report 0000 for both, or correct the credit status.",
  }),
  edit({
    id: "CB08-degree-applicable",
    kind: "integrity",
    severity: "warning",
    elements: ["CB08", "CB04"],
    rule: "A basic skills course should not be degree applicable.",
    note: EVIDENCE.oldProgram,
    fails: (row) => row.CB08 === "B" && row.CB04 === "D",
    message: () => "The basic skills status is B, but the credit status is D (degree applicable).",
    fix: "Correct whichever status differs from the course outline.",
  }),
  edit({
    id: "CB21-transferable",
    kind: "integrity",
    severity: "warning",
    elements: ["CB21", "CB05"],
    rule: "A course below transfer level should not be transferable.",
    note: EVIDENCE.oldProgram,
    fails: (row) => row.CB21 !== "Y" && row.CB21 !== "" && (row.CB05 === "A" || row.CB05 === "B"),
    message: (row) => `The level below transfer is ${row.CB21}, but the transfer status is ${row.CB05}, not C.`,
    fix: "Set the level to Y for a transferable course, or the transfer status to C.",
  }),
  edit({
    id: "CB22-basic-skills",
    kind: "integrity",
    severity: "warning",
    elements: ["CB22", "CB26", "CB08"],
    rule: "Noncredit category C should be a support course or a basic skills course.",
    note: EVIDENCE.vendor,
    fails: (row) => row.CB22 === "C" && row.CB26 !== "S" && row.CB08 !== "B",
    message: (row) =>
      `The noncredit category is C, but the support status is ${row.CB26 || "blank"} and the basic skills status is ${row.CB08 || "blank"}.`,
    fix: "Mark the course as basic skills or as a support course, or correct its category.",
  }),
  edit({
    id: "CB25-below-transfer",
    kind: "integrity",
    severity: "warning",
    elements: ["CB25", "CB21"],
    rule: "A course at level B to H below transfer should have general education status Y.",
    note: EVIDENCE.vendor,
    fails: (row) => LEVELS_BELOW_TRANSFER.indexOf(row.CB21) > 0 && row.CB25 !== "Y" && row.CB25 !== "",
    message: (row) => `The level below transfer is ${row.CB21}, but the general education status is ${row.CB25}.`,
    fix: "Set the general education status to Y, or correct the level.",
  }),
  edit({
    id: "CB03-matches-master",
    kind: "referential",
    severity: "error",
    elements: ["CB03", "TOP_CODE"],
    rule: "The TOP code must match the Master Course File.",
    note: EVIDENCE.errorLog,
    fails: (row) => row.TOP_CODE !== "" && row.CB03 !== row.TOP_CODE,
    message: (row) => `The TOP code is ${row.CB03 || "blank"}, but the Master Course File has ${row.TOP_CODE}.`,
    fix: "Report the approved TOP code, or have the course's entry in the curriculum inventory changed first.",
  }),
  edit({
    id: "CB06-matches-master",
    kind: "referential",
    severity: "error",
    elements: ["CB06", "CB07", "MAXIMUM_UNITS", "MINIMUM_UNITS"],
    rule: "The maximum and minimum units must match the Master Course File.",
    note: EVIDENCE.errorLog,
    fails: (row) => unitsDiffer(row.CB06, row.MAXIMUM_UNITS) || unitsDiffer(row.CB07, row.MINIMUM_UNITS),
    message: (row) =>
      `The course carries ${sayUnits(row.CB07)} to ${sayUnits(row.CB06)} units, but the Master Course File ` +
      `has ${Number(row.MINIMUM_UNITS).toFixed(2)} to ${Number(row.MAXIMUM_UNITS).toFixed(2)}.`,
    fix: "Report the approved units, or have the course's entry in the curriculum inventory changed first.",
  }),
];

export const CB = californiaRecord({
  code: "CB",
  name: "Course basic",
  description: "One record for each course offered in the term.",
  office: "instruction",
  coverage: LAYOUT_ONLY,
  elements,
  key: ["CB00", "CB01"],
  label: (row) => `${row.CB01} ${row.CB02}`.trim() || row.CB00,
  links: [
    {
      name: "approved course",
      to: "MasterCourses",
      on: [["CB00", "CONTROL_NUMBER"]],
      brings: ["TOP_CODE", "MAXIMUM_UNITS", "MINIMUM_UNITS"],
      required: {
        id: "CB00-in-master",
        severity: "error",
        rule: "The control number must be in the Master Course File.",
        note: EVIDENCE.errorLog,
        partialTable: true,
        message: (row) => `The control number ${row.CB00} of ${row.CB01} is not in the Master Course File.`,
        fix: "Correct the control number. For a newly approved course, ask an admin to load a newer Master Course File.",
      },
    },
    topCodeLink("CB03"),
  ],
  edits,
});
