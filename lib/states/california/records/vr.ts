import { LAYOUT_ONLY, text } from "../elements";
import { SB00, studentRecord } from "../general";

export const VR = studentRecord({
  code: "VR",
  name: "Student services received",
  description: "One record for each service that a student received from a program.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00", "VR01", "VR02"],
  elements: [SB00, text("VR01", "program id", 2), text("VR02", "service id", 3), text("VR03", "amount of service", 6)],
});
