import { LAYOUT_ONLY, text, unused } from "../elements";
import { californiaRecord } from "../general";

export const CC = californiaRecord({
  code: "CC",
  name: "College calendar",
  description: "One record for each day of the coming academic year.",
  office: "instruction",
  coverage: LAYOUT_ONLY,
  key: ["CC01"],
  label: (row) => `Day ${row.CC01}`,
  elements: [
    text("CC01", "day of the year", 3, { required: true, example: "001" }),
    text("CC02", "principal term", 1),
    text("CC03", "overlapping term", 1),
    text("CC04", "instruction status", 1),
    text("CC05", "flex status", 1),
    text("CC06", "census status", 1),
    text("CC07", "holiday status", 1),
    text("CC08", "exam status", 1),
    unused("FILLER", 2),
  ],
});
