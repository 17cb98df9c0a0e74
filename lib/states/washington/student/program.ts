import { derivation, edit } from "@/lib/engine/rules/define";
import { normalizeCode } from "../cells";
import { isOnPeopleSoft } from "../colleges";
import { code, coded, digits, yesNo } from "../columns";
import { settle } from "../settle";
import { legacyKinds, peopleSoftKinds } from "./kind-of-student";
import { FROM_CLASS_RECORDS, NO_ANSWER, type Topic, yesOrNo } from "./topic";

const LEGACY_DEGREE_PLANS: Readonly<Record<string, readonly string[]>> = {
  A: ["15"],
  B: ["13", "14", "15"],
  F: ["13", "14", "15"],
  G: ["13", "14", "15"],
  M: ["13", "14", "15"],
};

/** No CIP series starts with two zeros, so only one can have been lost, unless the code is all zeros. */
function normalizeCip(cell: string): string {
  const cip = normalizeCode(cell);
  return /^(0+|\d{5})$/.test(cip) ? cip.padStart(6, "0") : cip;
}

export const program: Topic = {
  elements: [
    coded("INTENT", "intent", 2, 3, {
      description: "Why the student enrolled, as the college codes it or as it follows from the PeopleSoft plan.",
      coverage: "Only the code is checked: PeopleSoft plans are not in this table.",
      codes: {
        A: "Academic Non-Transfer Degree Program",
        B: "Academic Transfer Program",
        D: "Basic Education for Adults",
        E: { label: "Developmental", until: "B671" },
        F: "Professional/Technical Program",
        G: "Professional/Technical Program Applicant",
        H: "Apprenticeship Program",
        I: { label: "Applied Baccalaureate Program", from: "A781" },
        J: "Upgrading Job Skills Courses",
        K: { label: "Vocational Home and Family Life", until: "B671" },
        L: "Non-Award Seeking Student",
        M: "Multiple Programs",
        W: "Exclusive Continuing Education",
        X: { label: "Undecided", until: "B671" },
        Y: "None of the Above",
        Z: { label: "Not reported", until: "B671" },
      },
    }),
    code("PROGRAM_CODE", "program code", 10, 2, {
      description: "The student's first plan code in PeopleSoft, or the legacy educational program code.",
      example: "LASDTAA",
    }),
    digits("PROGRAM_CIP", "program CIP code", 6, 2, {
      description: "The federal classification of the student's major, without its point. 000000 when there is none.",
      normalize: normalizeCip,
      coverage: "Only the form is checked: the list of CIP codes is not in the dictionary.",
      example: "240101",
    }),
    coded("PURP_ATTND", "purpose for attending", 2, 3, {
      description: "The student's own answer on why they attend.",
      codes: {
        11: "Courses related to current or future work",
        12: "Transfer to a four-year college",
        13: "High school diploma or GED certificate",
        14: "Explore career direction",
        15: "Personal enrichment",
        90: "Other",
        ...NO_ANSWER,
      },
    }),
    coded("PLAN_ATTND", "planned length of attendance", 2, 3, {
      description: "The student's own answer on how long they plan to attend.",
      codes: {
        11: "One quarter",
        12: "Two quarters",
        13: "One year",
        14: "Up to two years, no degree planned",
        15: "Long enough to complete a degree",
        16: "I don't know",
        90: "Other",
        ...NO_ANSWER,
      },
    }),
    code("PLAN_WORK", "training related to work", 2, 3, { description: "For the college's own use.", example: "11" }),
    yesNo("DEGREE_SEEK", "degree-seeking flag", 3, {
      description: "The student seeks a degree or certificate, as IPEDS counts it.",
    }),
    yesNo("AWARD_SEEK", "award-seeking flag", 3, {
      description: "The student seeks a degree or certificate, going by intent alone.",
    }),
    coded("KIND_OF_STUDENT", "kind of student", 1, 3, {
      description: "The student's purpose, in four kinds.",
      codes: { T: "Transfer", W: "Workforce Training", B: "Basic Skills", Z: "Other" },
    }),
    coded("TRANSFER_READY", "transfer-ready flag", 1, 3, {
      description: "Set in the first quarter in which a transfer student is prepared to transfer.",
      coverage: FROM_CLASS_RECORDS,
      codes: { Y: "Prepared to transfer" },
    }),
  ],

  derivations: [
    derivation({
      element: "INTENT",
      reads: ["DEGREE_SEEK", "AWARD_SEEK", "KIND_OF_STUDENT", "WORKER_RETRAINING"],
      severity: "none",
      rule: "A blank INTENT becomes Y, unless the row reports a value that was derived from some other intent.",
      compute: (row) =>
        row.DEGREE_SEEK || row.AWARD_SEEK || row.KIND_OF_STUDENT || row.WORKER_RETRAINING ? undefined : "Y",
    }),
    derivation({
      element: "PROGRAM_CIP",
      reads: [],
      severity: "none",
      rule: "A blank PROGRAM_CIP becomes 000000.",
      compute: () => "000000",
    }),
    derivation({
      element: "DEGREE_SEEK",
      reads: ["INTENT", "PLAN_ATTND"],
      rule: "DEGREE_SEEK is Y for intents A, B, F, G, I and M. In legacy records, A also needs PLAN_ATTND 15, and B, F, G and M need 13, 14 or 15.",
      compute(row, context) {
        if (!row.INTENT) return undefined;
        const plans = LEGACY_DEGREE_PLANS[row.INTENT];
        return yesOrNo(
          row.INTENT === "I" || (plans !== undefined && (isOnPeopleSoft(context) || plans.includes(row.PLAN_ATTND))),
        );
      },
    }),
    derivation({
      element: "AWARD_SEEK",
      reads: ["INTENT"],
      rule: "AWARD_SEEK is Y for intents A, B, F, G, H, I and M, and N for the others.",
      compute: (row) => (row.INTENT ? yesOrNo("ABFGHIM".includes(row.INTENT)) : undefined),
    }),
    derivation({
      element: "KIND_OF_STUDENT",
      reads: ["KIND_OF_STUDENT", "INTENT", "PURP_ATTND", "INSTIT_CATEGORY_INDICATOR", "EXCL_BS", "PROGRAM_CODE"],
      rule: "At a PeopleSoft college, KIND_OF_STUDENT is T for intent B, W for intents F to J, B when EXCL_BS is Y, and otherwise Z. In legacy records PURP_ATTND decides first.",
      compute: (row, context) =>
        settle(row.KIND_OF_STUDENT, isOnPeopleSoft(context) ? peopleSoftKinds(row) : legacyKinds(row, context)),
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-intent-peoplesoft-only",
      kind: "field",
      severity: "error",
      elements: ["INTENT"],
      rule: "Intent W is used only from a college's PeopleSoft go-live quarter.",
      fix: "Use the legacy intent that fits the student, such as L.",
      fails: (row, context) => row.INTENT === "W" && !isOnPeopleSoft(context),
      message: () => "The intent is W, but the college was not yet on PeopleSoft in this quarter.",
    }),
    edit({
      id: "STUDENT-transfer-ready-kind",
      kind: "integrity",
      severity: "warning",
      elements: ["TRANSFER_READY", "KIND_OF_STUDENT"],
      rule: "Only a transfer student should be marked transfer ready.",
      fix: "Clear TRANSFER_READY, or correct the student's intent or purpose.",
      fails: (row) => row.TRANSFER_READY === "Y" && !["", "T"].includes(row.KIND_OF_STUDENT),
      message: (row) => `The student is marked transfer ready, but KIND_OF_STUDENT is ${row.KIND_OF_STUDENT}, not T.`,
    }),
  ],
};
