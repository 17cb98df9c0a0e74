import { derivation } from "@/lib/engine/rules/define";
import { hoursColumns, totalHoursDerivation } from "./attendance";
import { emplid, orgCode, period, sid } from "./common-columns";
import { courseId } from "./courses";
import { studentTable } from "./define-table";
import { describeQuarters, enrollmentsLink, knownQuarters, periodOfQuarter, quarterOfCourse } from "./participation";

export const courseEnrollments = studentTable({
  code: "tblCourseEnrollments",
  name: "Course enrollments",
  description: "A student's enrollment in a class, with the hours attended.",
  key: ["SID", "ORGCODE", "COURSEID", "Period"],
  elements: [sid, orgCode, courseId, ...hoursColumns("TOTALHOURS", "in this class"), emplid, period],
  detail: (row) => `class ${row.COURSEID}`,
  after: ["tblCourses"],
  links: [
    {
      name: "course",
      to: "tblCourses",
      on: ["COURSEID"],
      required: {
        id: "tblCourseEnrollments-has-course",
        severity: "error",
        rule: "Every enrollment is in a class listed in tblCourses.",
        fix: "Add the class to tblCourses, or correct the COURSEID.",
        message: (row) => `tblCourses has no class with COURSEID ${row.COURSEID}.`,
        whenMostFail: "Most enrollments match no class. tblCourses may be from an older snapshot.",
      },
    },
    enrollmentsLink,
  ],
  derivations: [
    totalHoursDerivation("TOTALHOURS"),
    derivation({
      element: "Period",
      reads: ["SID", "COURSEID"],
      uses: ["enrollments", "course"],
      rule: "Period is 1 until the student goes a whole quarter without a class, and 2 for classes after that.",
      compute(row, context) {
        const [quarter, quarters] = [quarterOfCourse(row.COURSEID, context), knownQuarters(context)];
        return quarter && quarters ? periodOfQuarter(quarter, quarters) : undefined;
      },
      because: (_, context) => describeQuarters(context),
    }),
  ],
});
