import { edit } from "@/lib/engine/rules/define";
import { LAYOUT_ONLY, likelyList, number, sensitive, text, unlabeled, unused } from "../elements";
import { SB00, studentRecord } from "../general";

const until = "175";

export const SD = studentRecord({
  code: "SD",
  name: "Student disability",
  description: "One record for each student served by the college's disabled students program.",
  office: "student services",
  coverage: `SD04 is checked as its dictionary says, before term 175. ${LAYOUT_ONLY}`,
  key: ["SB00"],
  elements: [
    unused("SB02", 3),
    SB00,
    ...sensitive([
      likelyList("SD01", "primary disability", {
        ...unlabeled(..."MVHDBLP"),
        A: "ADHD",
        U: "Autism",
        O: "Other",
        S: { label: "Code S", until },
      }),
      unused("SD02", 3),
      text("SD03", "secondary disability", 1, { until }),
      number("SD04", "service contacts for the secondary disability", "9(03)", { until, required: true, most: 499 }),
      text("SD05", "Department of Rehabilitation status", 1),
      text("SD06", "interpreting or captioning", 1),
    ]),
    unused("FILLER", 10),
  ],
  edits: [
    edit({
      id: "SD04-no-secondary-disability",
      until,
      kind: "integrity",
      severity: "error",
      elements: ["SD04", "SD03"],
      rule: "With no secondary disability, its service contacts must be 000.",
      fails: (row) => row.SD03 === "N" && row.SD04 !== "000",
      message: () => "The number of service contacts does not agree with the secondary disability.",
      fix: "Report 000 when the secondary disability is N, or enter the secondary disability.",
    }),
  ],
});
