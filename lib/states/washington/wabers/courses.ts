import { QUARTER_NAMES } from "../calendar";
import { asNumber, coded, decimal, integer, text } from "../columns";
import { orgCode, programLevel, year } from "./common-columns";
import { dataTable, lookup } from "./define-table";
import { observeCourse } from "./participation";

export const courseId = integer("COURSEID", "class id", 2, { description: "The number that WABERS+ gives a class." });

export const courses = dataTable({
  code: "tblCourses",
  name: "Courses",
  description: "One row for each class that a provider offers, with its quarter and program level.",
  key: ["COURSEID"],
  elements: [
    courseId,
    text("COURSE", "course", 15, 2, {
      description: "The subject, catalog number and class number.",
      example: "ABE 041 1234",
    }),
    orgCode,
    coded("QUARTERCODE", "quarter", 1, 2, {
      ...asNumber("Long Integer"),
      description: "The quarter in which the class is taught.",
      aliases: ["OUARTERCODE"],
      codes: QUARTER_NAMES,
    }),
    programLevel,
    year,
    text("COURSETITLE", "title", 50, 2, { description: "The title of the class." }),
    text("INSTRUCTOR", "instructor", 100, 2, { description: "The instructor's last name and first initial." }),
    decimal("COURSECREDITS", "credits", [5, 2], 2, {
      description: "The credits for the class; for variable credit, the average taken.",
    }),
  ],
  label: (row) => `Class ${[row.COURSEID, row.COURSE].filter(Boolean).join(", ")}`,
  links: [
    lookup("tblCourses", "PROGRAMLEVELCODE", "tlkpProgramLevel"),
    lookup("tblCourses", "ORGCODE", "tlkpOrganization"),
  ],
  observe: observeCourse,
});
