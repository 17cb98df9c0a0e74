import { emplid, lookupCode, orgCode, period, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

export const graduationPlans = studentTable({
  code: "tblStudentHSGradPlan",
  name: "High school graduation plans",
  description: "The graduation plan of each student in the high school credit option.",
  // The dictionary's key also has EMPLID, but students from outside PeopleSoft have none, and SID already implies it.
  key: ["SID", "ORGCODE", "Period"],
  elements: [sid, emplid, orgCode, year, lookupCode("GradPlanID", "graduation plan", "tlkpGradPlanName"), period],
  links: [lookup("tblStudentHSGradPlan", "GradPlanID", "tlkpGradPlanName")],
});
