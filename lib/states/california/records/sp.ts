import { labeled, LAYOUT_ONLY, text, unused } from "../elements";
import { GI92, SB00, SP04, studentLabel, studentRecord } from "../general";

export const SP = studentRecord(
  {
    code: "SP",
    name: "Program award",
    description: "One record for each degree or certificate awarded in the year.",
    office: "admissions",
    coverage: LAYOUT_ONLY,
    key: ["SB00", "SP01", "SP02", "SP03", "GI92", "SP04"],
    label: (row) => `${studentLabel(row)}, program ${row.SP04}`,
    elements: [
      unused("SB02", 3),
      SB00,
      text("SP01", "program TOP code", 6),
      labeled("SP02", "award", {
        A: "Associate degree",
        S: "Associate degree",
        Y: "Bachelor's degree",
        Z: "Bachelor's degree",
        ...Object.fromEntries([..."EMBNLTFO"].map((code) => [code, "Certificate"])),
      }),
      text("SP03", "when the award was earned", 6),
      GI92,
      SP04,
      unused("FILLER", 1),
    ],
  },
  { annual: true },
);
