import type { RuleSet } from "@/lib/engine/rules/model";
import { calendar } from "./calendar";
import { AA } from "./records/aa";
import { CB } from "./records/cb";
import { CC } from "./records/cc";
import { CW } from "./records/cw";
import { EB } from "./records/eb";
import { EJ } from "./records/ej";
import { FA } from "./records/fa";
import { SA } from "./records/sa";
import { SB } from "./records/sb";
import { SC } from "./records/sc";
import { SD } from "./records/sd";
import { SE } from "./records/se";
import { SF } from "./records/sf";
import { SG } from "./records/sg";
import { SI } from "./records/si";
import { SL } from "./records/sl";
import { SN } from "./records/sn";
import { SP } from "./records/sp";
import { SS } from "./records/ss";
import { SV } from "./records/sv";
import { SX } from "./records/sx";
import { SY } from "./records/sy";
import { TX } from "./records/tx";
import { VR } from "./records/vr";
import { XB } from "./records/xb";
import { XE } from "./records/xe";
import { XF } from "./records/xf";
import { reporters } from "./reporters";
import { HighSchools } from "./tables/high-schools";
import { MasterCourses } from "./tables/master-courses";
import { TopCodes } from "./tables/top-codes";

const TERM = [SB, SX, CB, XB, XF, XE, SC, CW, SD, SE, SG, SS, SV, SY, SA, VR, SI, EB, TX];
const ANNUAL = [SN, SP, SF, FA, SL, AA, CC, SB, TX];
const EMPLOYEE = [EB, EJ, TX];

export const california: RuleSet = {
  state: "CA",
  name: "California",
  rulesVersion: "ca-1",
  calendar,
  reporters,
  recordTypes: [...new Set([...TERM, ...ANNUAL, ...EMPLOYEE]), MasterCourses, HighSchools, TopCodes],
  collections: [
    {
      id: "ca-term",
      state: "CA",
      name: "California term files",
      description: "Students, enrollments, courses, sections and program participation, due after each term.",
      records: TERM.map((type) => type.code),
      requiredFiles: ["SB", "SX", "CB", "XB"],
      takesTerm: (term) => /^\d\d[1-8]$/.test(term),
    },
    {
      id: "ca-annual",
      state: "CA",
      name: "California annual files",
      description: "Awards, financial aid, nursing, placement and the college calendar, due once a year.",
      records: ANNUAL.map((type) => type.code),
      requiredFiles: [],
      takesTerm: (term) => /^\d\d0$/.test(term),
    },
    {
      id: "ca-employee",
      state: "CA",
      name: "California employee census",
      description: "Employees and their assignments at the fall census.",
      records: EMPLOYEE.map((type) => type.code),
      requiredFiles: [],
      takesTerm: (term) => /^\d\d9$/.test(term),
    },
  ],
};
