import type { StateLibrary } from "@/lib/engine/rules/library";
import { answerFunctions } from "./answers";
import { calendar, calendarFunctions } from "./calendar";
import { cellFunctions } from "./cells";
import { colleges } from "./colleges";
import { historyFunctions } from "./student/carry-forward";
import { censusFunctions } from "./student/census";
import { idFunctions } from "./student/student-ids";
import { markFunctions } from "./wabers/mark-tests";
import { participationFunctions } from "./wabers/participation";
import { creditOptionFunctions } from "./wabers/students/credit-option";
import { explainFunctions } from "./wabers/students/explain";
import { gainFunctions } from "./wabers/students/gains";
import { reportabilityFunctions } from "./wabers/students/reportability";

/** What rules/wa needs that is not data. Stored rule sets call these functions too. */
export const library: StateLibrary = {
  state: "WA",
  version: "1",
  calendar,
  reporters: colleges,
  functions: {
    ...answerFunctions,
    ...calendarFunctions,
    ...cellFunctions,
    ...historyFunctions,
    ...censusFunctions,
    ...idFunctions,
    ...markFunctions,
    ...participationFunctions,
    ...creditOptionFunctions,
    ...explainFunctions,
    ...gainFunctions,
    ...reportabilityFunctions,
  },
};
