import type { Settings } from "@/lib/engine/validation/types";
import { historyOf, type Tables } from "./check-tables";
import { enrolled, LEARNER, learner, learnerRows, tests } from "./learners";
import { LEGACY, student } from "./students";

export interface EditCase {
  passes: Tables;
  fails: Tables;
  settings?: Settings;
}

/** One row, with what the two cases share, then what passes, then what fails. */
function row(shared: string, passes: string, fails: string, settings?: Settings): EditCase {
  return { passes: student(`${shared} ${passes}`), fails: student(`${shared} ${fails}`), settings };
}

function learnerRow(passes: string, fails: string, tables?: Tables): EditCase {
  return { passes: learner(passes, tables), fails: learner(fails, tables) };
}

function childRows(table: string, passes: string, fails: string): EditCase {
  return { passes: learner("", { [table]: learnerRows(passes) }), fails: learner("", { [table]: learnerRows(fails) }) };
}

const RETRAINING = "WORKER_RETRAINING=Y WORK_ATTND=80 MIS_STAT=1 INTENT=F";
const GAINED = { tblTesting: tests("901R:205:2 902R:220:3 913M:225:3") };
const CLASS = { tblCourses: ["COURSEID=1 QUARTERCODE=1"] };

const studentCases: Record<string, EditCase> = {
  "YEAR-derived": row("", "YEAR=C67", "YEAR=C56"),
  "YRQ-derived": row("YEAR=C67 QUARTER=2", "YRQ=C672", "YRQ=C673"),
  "STRM-derived": row("", "STRM=2267", "STRM=2271"),
  "INSTITUTION-derived": row("", "INSTITUTION=WA080", "INSTITUTION=WA090"),
  "SID-derived": row("", "SID=00900000001", "SID=00900000002"),
  "needs-quarter": row("YRQ= YEAR=C67", "QUARTER=2", "QUARTER=", { term: "C672" }),
  "needs-id": row("DW_KEY= EMPLID=", "SID=900000001", "SID="),
  "repeated-student": { passes: student("DW_KEY=", "DW_KEY= EMPLID=900000002"), fails: student("", "DW_KEY=") },
  "two-keys": { passes: student("", "DW_KEY=9000000002 EMPLID=900000002"), fails: student("", "DW_KEY=9000000002") },
  "left-out": row("", "EMPLID=90000000X", "EMPLID=x00000001"),
  "AGE-derived": row("BIRTH_DATE=1996-09-15", "AGE=30.25", "AGE=30.26"),
  "AGE_GRP_PRIMARY-derived": row("AGE=29.99", "AGE_GRP_PRIMARY=2", "AGE_GRP_PRIMARY=3"),
  "AGE_GRP_SECONDARY-derived": row("AGE=55", "AGE_GRP_SECONDARY=I", "AGE_GRP_SECONDARY=H"),
  "born-by-age-date": row("", "BIRTH_DATE=2026-09-15", "BIRTH_DATE=2026-09-16"),
  "CITZ_STAT-unusual": row("", "CITZ_STAT=02", "CITZ_STAT=P1"),
  "INTERNATIONAL_STUDENT-derived": row("CITZ_STAT=F1", "INTERNATIONAL_STUDENT=Y", "INTERNATIONAL_STUDENT=N"),
  "international-visa": row("INTERNATIONAL_STUDENT=Y", "CITZ_STAT=E2", "CITZ_STAT=K1"),
  "HISPANIC-derived": row("RACE_ETHNIC_IND2=0001000", "HISPANIC=Y", "HISPANIC=N"),
  "RACE_ETHNIC_IND2-derived": row(
    `${LEGACY} CENSUS_RACE_CD=653`,
    "RACE_ETHNIC_IND2=0000001",
    "RACE_ETHNIC_IND2=1000000",
  ),
  "RACE_ETHNIC_IND-derived": row("RACE_ETHNIC_IND2=0000001", "RACE_ETHNIC_IND=100000", "RACE_ETHNIC_IND=000001"),
  "RACE_ETHNIC_CODE-derived": row("RACE_ETHNIC_IND2=0000010", "RACE_ETHNIC_CODE=6", "RACE_ETHNIC_CODE=5"),
  "STU_OF_COLOR-derived": row("RACE_ETHNIC_IND2=0000100", "STU_OF_COLOR=Y", "STU_OF_COLOR=N"),
  "HU_STU_OF_COLOR-derived": row("RACE_ETHNIC_IND2=1000000", "HU_STU_OF_COLOR=N", "HU_STU_OF_COLOR=Y"),
  "RACE_CODE-derived": row(`${LEGACY} CENSUS_RACE_CD=015`, "RACE_CODE=8", "RACE_CODE=3"),
  "ETH_ORIG-derived": row("YRQ=A234 CENSUS_RACE_CD=800 CENSUS_HISP_CD=722", "ETH_ORIG=4", "ETH_ORIG=6"),
  "RACE_ETHNIC_IND2-other-alone": row("", "RACE_ETHNIC_IND2=0000100", "RACE_ETHNIC_IND2=0000110"),
  "RACE_ETHNIC_IND-other-alone": row("", "RACE_ETHNIC_IND=000010", "RACE_ETHNIC_IND=100010"),
  "SDA-derived": row("", "SDA=5", "SDA=06"),
  "county-in-state": row("RESIDENCE_COUNTY=17", "RESIDENCE_STATE=WA", "RESIDENCE_STATE=OR"),
  "RECENT_HI_SCHL-derived": row("RECENT_HI_SCHL=Y", "YRQ=C672", "YRQ=C673"),
  "SOURCE-derived": row("", "SOURCE=1", "SOURCE=4", { history: historyOf("C671 080") }),
  "FIRST_SYSTEM_YRQ-not-later": row("", "FIRST_SYSTEM_YRQ=C672", "FIRST_SYSTEM_YRQ=C673"),
  "YRQ_ACT_START-not-later": row("", "YRQ_ACT_START=8902", "YRQ_ACT_START=C781"),
  "FULL_PART_TIME_IND-derived": row("FULL_PART_TIME_IND=F", "CREDITS_TOTAL=12", "CREDITS_TOTAL=11.9"),
  "credits-add-up": row(
    `${LEGACY} CREDITS_STATE=5 CREDITS_CONTRACT=0.1 CREDITS_STUDENT=0.2`,
    "CREDITS_TOTAL=5.3",
    "CREDITS_TOTAL=5.4",
  ),
  "FUND_SOURCE_PRIORITY-derived": row(
    "FUND_SOURCE_INDICATOR=00011",
    "FUND_SOURCE_PRIORITY=4",
    "FUND_SOURCE_PRIORITY=5",
  ),
  "FUND_SOURCE_PRIORITY_CATEGORY-derived": row("FUND_SOURCE_INDICATOR=00000", "", "FUND_SOURCE_PRIORITY_CATEGORY=3"),
  "needed-for-state-funding": row("FUND_SOURCE_PRIORITY=3 LIM_ENGL_IND=N", "RESIDENT_STATUS=1", ""),
  "eLEARNING_CODE-derived": row("eLEARNING_IND=000000001", "eLEARNING_CODE=Y", "eLEARNING_CODE=N"),
  "TIME_LOC_PRI-derived": row(`${LEGACY} TIME_LOC_IND=0010000001`, "TIME_LOC_PRI=0", "TIME_LOC_PRI=3"),
  "ACAD_DISAD_IND-derived": row("ACAD_DISAD_IND=Y", LEGACY, ""),
  "DEGREE_SEEK-derived": row("INTENT=H", "DEGREE_SEEK=N", "DEGREE_SEEK=Y"),
  "AWARD_SEEK-derived": row("INTENT=H", "AWARD_SEEK=Y", "AWARD_SEEK=N"),
  "KIND_OF_STUDENT-derived": row("INTENT=F", "KIND_OF_STUDENT=W", "KIND_OF_STUDENT=T"),
  "intent-peoplesoft-only": row("INTENT=W", "YRQ=C122", LEGACY),
  "transfer-ready-kind": row(`${LEGACY} TRANSFER_READY=Y`, "PURP_ATTND=12", "PURP_ATTND=11"),
  "worker-retraining-conditions": row(RETRAINING, "", "MIS_STAT=0"),
  "work-status-disused": row("WORK_ATTND=75", "YRQ=B012", "YRQ=B013"),
  "legacy-only-columns": row("GPA=3.5", LEGACY, "YRQ=C122"),
};

const wabersCases: Record<string, EditCase> = {
  "tblStudent-AGE-derived": learnerRow("BIRTH_DATE=1997-06-30 AGE=30", "BIRTH_DATE=1997-07-01 AGE=30"),
  "tblStudent-born-by-age-date": learnerRow("BIRTH_DATE=2027-06-30", "BIRTH_DATE=2027-07-01"),
  "tblStudent-SDA-derived": learnerRow("SDA=05", "SDA=04"),
  "tblStudent-FEDERALLYREPORTABLE-derived": learnerRow("FEDERALLYREPORTABLE=-1", "FEDERALLYREPORTABLE=No"),
  "tblStudent-FEDERAL_SEX-derived": learnerRow("FEDERAL_SEX=F", "FEDERAL_SEX=M"),
  "tblStudent-FEDERAL_ETHNICITY-derived": learnerRow("ETHNICITY=0 FEDERAL_ETHNICITY=6", "FEDERAL_ETHNICITY=6"),
  "tblStudent-FEDERAL_MINENTRYLEVEL-derived": learnerRow(
    "FEDERAL_MINENTRYLEVEL=abe2",
    "FEDERAL_MINENTRYLEVEL=ABE 3",
    GAINED,
  ),
  "tblStudent-TestLevelGain-derived": learnerRow("TestLevelGain=1", "TestLevelGain=0", GAINED),
  "tblStudent-FEDERALLEVELGAIN-derived": learnerRow("FEDERALLEVELGAIN=True", "FEDERALLEVELGAIN=False", GAINED),
  "tblStudent-FEDERAL_ADVANCEDMORETHANONE-derived": learnerRow(
    "FEDERAL_ADVANCEDMORETHANONE=False",
    "FEDERAL_ADVANCEDMORETHANONE=True",
    GAINED,
  ),
  "tblStudent-EnglishLevelGain-derived": learnerRow("EnglishLevelGain=True", "EnglishLevelGain=False", GAINED),
  "tblStudent-MathLevelGain-derived": learnerRow("MathLevelGain=False", "MathLevelGain=True", GAINED),
  "tblStudent-SIGNIFICANTGAIN-derived": learnerRow("SIGNIFICANTGAIN=L1", "SIGNIFICANTGAIN=GED HSE=True", GAINED),
  "tblStudent-SEPARATED-derived": learnerRow("SEPARATED=False", "SEPARATED=True"),
  "tblStudent-credit-gain-has-credits": learnerRow("CreditLevelGain=False", "CreditLevelGain=True", {
    tblStudentHSCredits: learnerRows("StudentCreditsID=1 CreditAmount=5 CreditAssign=Previous"),
  }),
  "tblStudent-HSE_YRQ-has-award": learnerRow("HSE_YRQ=C671 HSE=True", "HSE_YRQ=C671 HSE=False"),
  "tblStudent-HSC_YRQ-has-award": learnerRow("HSC_YRQ=C671 HSDiploma=True", "HSC_YRQ=C671 HSDiploma=False"),
  "tblStudent-unused-columns": learnerRow("MOMENTUM_POINTS=NULL", "MOMENTUM_POINTS=2"),
  "tblStudent-LASTQUARTERENROLLED-derived": {
    passes: enrolled("1:1 2:1", "C672", "LASTQUARTERENROLLED=2"),
    fails: enrolled("1:1 2:1", "C672", "LASTQUARTERENROLLED=1"),
  },
  "tblStudent-ExitQuarter-derived": {
    passes: enrolled("1:1", "C673", "ExitQuarter=1"),
    fails: enrolled("1:1", "C673", "ExitQuarter=2"),
  },
  "tblStudent-second-period-follows-first": { passes: enrolled("1:1 3:2", "C673"), fails: enrolled("3:2", "C673") },
  "tblCourseEnrollments-Period-derived": { passes: enrolled("1:1 3:2", "C673"), fails: enrolled("1:1 3:1", "C673") },
  "tblCourseEnrollments-has-course": {
    passes: learner("", { ...CLASS, tblCourseEnrollments: [`${LEARNER} COURSEID=1`] }),
    fails: learner("", { ...CLASS, tblCourseEnrollments: [`${LEARNER} COURSEID=2`] }),
  },
  "tblCourseEnrollments-TOTALHOURS-derived": childRows(
    "tblCourseEnrollments",
    "COURSEID=1 TOTALHOURS=0.3 F2FHOURS=0.1 DISTHOURS=0.2",
    "COURSEID=1 TOTALHOURS=0.31 F2FHOURS=0.1 DISTHOURS=0.2",
  ),
  "tblHours-HOURS-derived": childRows(
    "tblHours",
    "PROGRAMLEVELCODE=2 HOURS=40 F2FHOURS=30",
    "PROGRAMLEVELCODE=2 HOURS=29.99 F2FHOURS=30",
  ),
  "tblTesting-PRETEST-derived": {
    passes: learner("", { tblTesting: tests("901R:205:2:P 902R:207:2:0") }),
    fails: learner("", { tblTesting: tests("901R:205:2:P 901R:207:2:O") }),
  },
  "tblTesting-form-has-subject": childRows("tblTesting", "RECNO=1 FORMID=081RX", "RECNO=1 FORMID=460W"),
  "tblSpecialProgramsDetail-inactive-code": childRows(
    "tblSpecialProgramsDetail",
    "SPECIALPROGRAMDETAILCODE=12",
    "SPECIALPROGRAMDETAILCODE=13",
  ),
};

/** A passing and a failing case for each edit that is not made from a column's or a link's definition. */
export const editCases: Record<string, EditCase> = {
  ...Object.fromEntries(Object.entries(studentCases).map(([id, editCase]) => [`STUDENT-${id}`, editCase])),
  ...wabersCases,
};
