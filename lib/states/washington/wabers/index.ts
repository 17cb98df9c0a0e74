import type { RecordType } from "@/lib/engine/rules/model";
import { barriers } from "./barriers";
import { courseEnrollments } from "./course-enrollments";
import { courses } from "./courses";
import { entryStatus } from "./entry-status";
import { exceptions } from "./exceptions";
import { graduationPlans } from "./graduation-plans";
import { highSchoolCredits } from "./high-school-credits";
import { hours } from "./hours";
import { lookups } from "./lookups";
import { personnel } from "./personnel";
import { specialPrograms } from "./special-programs";
import { specialProgramsDetail } from "./special-programs-detail";
import { students } from "./students";
import { testing } from "./testing";

export const wabersTables: readonly RecordType[] = [
  students,
  barriers,
  entryStatus,
  courses,
  courseEnrollments,
  hours,
  testing,
  exceptions,
  graduationPlans,
  highSchoolCredits,
  specialPrograms,
  specialProgramsDetail,
  personnel,
  ...lookups,
];
