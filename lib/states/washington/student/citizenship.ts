import { derivation, edit } from "@/lib/engine/rules/define";
import type { Context, InForce, Row } from "@/lib/engine/rules/model";
import { normalizeCode } from "../cells";
import { isOnPeopleSoft } from "../colleges";
import { coded, yesNo } from "../columns";
import type { Topic } from "./topic";

const ALWAYS =
  "A1 A2 A3 C1 C2 C3 D E1 E3 F1 F2 G1 G2 G3 G4 G5 H1 H2 H3 H4 I J1 J2 L1 L2 M1 M2 O1 O2 O3 Q1 R R2 U1 U2 U3";
const INTERNATIONAL_VISAS = new Map<string, InForce>([
  ...ALWAYS.split(" ").map((visa): [string, InForce] => [visa, {}]),
  ["B1", { from: "A451" }],
  ["B2", { from: "A451" }],
  ["E2", { from: "A901" }],
  ["K1", { until: "A901" }],
  ["K2", { until: "A901" }],
  ["IE", { from: "A904" }],
]);

function isInternational(row: Row<"CITZ_STAT" | "FEE_PAY">, context: Context): boolean {
  const period = INTERNATIONAL_VISAS.get(row.CITZ_STAT);
  if (period && context.holds(period)) return true;
  return ["35", "67"].includes(row.FEE_PAY) && context.holds({ from: "A901" }) && !isOnPeopleSoft(context);
}

export const citizenship: Topic = {
  elements: [
    coded("CITZ_STAT", "citizenship status", 2, 3, {
      description: "Whether the student is a citizen, immigrant or refugee, or else the type of visa.",
      coverage: "The dictionary lists only the common codes, so another is a warning.",
      unlisted: "warning",
      normalize: (cell) => normalizeCode(cell).replace(/^0?([123])$/, "O$1"),
      example: "Y",
      codes: {
        A1: "Diplomat",
        A2: "Other government employee or family",
        A3: "Employee of an A1 or A2, or family",
        AS: "Asylee",
        B1: "Temporary visitor for business",
        B2: "Temporary visitor for pleasure",
        C1: "In transit",
        C2: "In transit to the UN headquarters district",
        C3: "Official in transit, or family",
        D: "Sea or air crew",
        E1: "Treaty trader, spouse or child",
        E2: "Treaty investor, spouse or child",
        E3: "Treaty professional, spouse or child",
        F1: "Student",
        F2: "Student's spouse or child",
        G1: "Representative of a recognized government, staff or family",
        G2: "Other representative of a recognized government, or family",
        G3: "Representative of an unrecognized government, or family",
        G4: "International organization employee, or family",
        G5: "Employee of a G1 to G4, or family",
        H1: "Temporary worker of merit and ability",
        H2: "Entertainment",
        H3: "Temporary trainee",
        H4: "Dependent of a temporary worker or trainee",
        I: "Media representative, spouse or child",
        IE: "International eLearning",
        IM: "Permanent resident or immigrant",
        J1: "Exchange visitor",
        J2: "Exchange visitor's spouse or child",
        K1: "Fiancé or fiancée of a US citizen",
        K2: "Child of a K1",
        L1: "Intra-company transferee",
        L2: "Dependent of an intra-company transferee",
        M1: "Vocational student",
        M2: "Dependent of a vocational student",
        O1: "Unique talent",
        O2: "Assistant to a unique talent",
        O3: "Family of a unique talent",
        PP: "Public interest parole",
        Q1: "International cultural exchange",
        R: "Religious worker",
        R2: "Religious worker's spouse or child",
        RF: "Refugee",
        T: "Temporary resident",
        TD: "Dependent of a TN",
        TN: "Canadian or Mexican professional (NAFTA)",
        U1: "U-1 visa",
        U2: "U-2 visa",
        U3: "U-3 visa",
        Y: "US citizen",
        ZZ: "Other",
      },
    }),
    yesNo("INTERNATIONAL_STUDENT", "international student flag", 3, {
      description: "The student holds one of the visas that count as international in the quarter.",
    }),
  ],

  derivations: [
    derivation({
      element: "INTERNATIONAL_STUDENT",
      reads: ["INTERNATIONAL_STUDENT", "CITZ_STAT", "FEE_PAY"],
      rule: "INTERNATIONAL_STUDENT is Y for a visa that counts as international in the quarter or, in legacy records from summer 2009, fee pay status 35 or 67.",
      compute(row, context) {
        if (isInternational(row, context)) return "Y";
        return row.CITZ_STAT ? row.INTERNATIONAL_STUDENT || "N" : undefined;
      },
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-international-visa",
      kind: "integrity",
      severity: "warning",
      elements: ["INTERNATIONAL_STUDENT", "CITZ_STAT", "FEE_PAY"],
      rule: "An international student should hold one of the visas that count as international.",
      fix: "Check the visa type. If it is right and no class was taken on an international contract, report N.",
      note: "A warning, because a fee pay status in the class records can also make a student international.",
      fails: (row, context) =>
        row.INTERNATIONAL_STUDENT === "Y" && row.CITZ_STAT !== "" && !isInternational(row, context),
      message: (row) =>
        `The student is marked international, but citizenship status ${row.CITZ_STAT} does not count as international in this quarter.`,
    }),
  ],
};
