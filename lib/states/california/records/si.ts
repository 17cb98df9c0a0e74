import { LAYOUT_ONLY } from "../elements";
import { californiaRecord, SB00, SB01, studentLabel, studentLink } from "../general";
import { impossibleSsn } from "../ssn";

export const SI = californiaRecord({
  code: "SI",
  name: "Student id change",
  description: "One record for each student whose id has changed. It carries no term.",
  office: "admissions",
  coverage: LAYOUT_ONLY,
  termless: true,
  key: ["SB00-OLD"],
  person: ["SB00"],
  label: studentLabel,
  elements: [
    { ...SB00, id: "SB00-OLD", name: "old student id", example: "D00000009" },
    { ...SB01, id: "SB01-OLD", name: "kind of old student id" },
    { ...SB00, name: "new student id" },
    { ...SB01, name: "kind of new student id" },
  ],
  links: [studentLink("SI")],
  // The old id is left alone: its being impossible may be why it changed.
  edits: [impossibleSsn("SI-impossible-ssn")],
});
