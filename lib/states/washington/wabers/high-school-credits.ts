import { decimal, integer, text } from "../columns";
import { emplid, orgCode, period, sid, year } from "./common-columns";
import { studentTable } from "./define-table";

export const highSchoolCredits = studentTable({
  code: "tblStudentHSCredits",
  name: "High school credits",
  description: "High school credits that a student brought from a transcript or earned in the program.",
  key: ["StudentCreditsID"],
  elements: [
    integer("StudentCreditsID", "credit id", 2, { description: "The number that WABERS+ gives the entry." }),
    sid,
    emplid,
    orgCode,
    year,
    text("SubjectName", "subject", 50, 2, { description: "The subject of the credits.", example: "English" }),
    decimal("CreditAmount", "credits", [5, 2], 2, { description: "The number of credits." }),
    text("CreditAssign", "source of credit", 50, 2, {
      description: "How the credits were earned: “Previous” for work done before entering the program.",
      example: "Previous",
    }),
    period,
  ],
  detail: (row) => `credit entry ${row.StudentCreditsID}`,
});
