import type { RuleSet } from "@/lib/engine/rules/model";
import { calendar } from "./calendar";
import { reporters } from "./colleges";
import { student } from "./student";
import { wabersTables } from "./wabers";

export const washington: RuleSet = {
  state: "WA",
  name: "Washington",
  rulesVersion: "wa-1",
  calendar,
  collections: [
    {
      id: "wa-student",
      state: "WA",
      name: "Washington STUDENT table",
      description: "One row for each student that a college enrolled in the quarter.",
      records: [student.code],
      requiredFiles: [student.code],
      takesTerm: calendar.isTerm,
    },
    {
      id: "wa-wabers",
      state: "WA",
      name: "Washington WABERS+",
      description:
        "The quarter's snapshot of adult basic education: students, hours, tests and gains, for the year so far.",
      records: wabersTables.map((table) => table.code),
      requiredFiles: ["tblStudent"],
      takesTerm: calendar.isTerm,
    },
  ],
  recordTypes: [student, ...wabersTables],
  reporters,
};
