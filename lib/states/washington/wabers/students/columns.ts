import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { Code } from "@/lib/engine/rules/model";
import { QUARTER_NAMES } from "../../calendar";
import { normalizeCode } from "../../cells";
import { asNumber, bit, code, coded, date, integer, text, warehouseKey, yrq } from "../../columns";
import { serviceAreaColumn } from "../../service-area";
import { emplid, lookupCode, needsTable, orgCode, period, sid, year, zipCode } from "../common-columns";

const FROM_DATA_MATCH = "It comes from a match with outside data, so the reported value stands.";

export const SEXES = { M: "Male", F: "Female" };

export const FEDERAL_ETHNICITIES: Readonly<Record<string, string>> = {
  2: "Black not Hispanic",
  3: "Native American",
  4: "Hispanic",
  6: "White",
  8: "Asian",
  9: "Native Hawaiian",
  10: "Two or more races",
};

function secondaryLevels(name: string, period: { from?: string; until?: string }): Record<string, Omit<Code, "code">> {
  return {
    [`${name} 1`]: { label: "Adult Secondary Education Low", ...period },
    [`${name} 2`]: { label: "Adult Secondary Education High", ...period },
  };
}

/** In the order of the federal reports. */
export const ENTRY_LEVELS: Readonly<Record<string, Omit<Code, "code">>> = {
  "ABE 1": { label: "ABE Beginning Literacy" },
  "ABE 2": { label: "ABE Beginning Basic Education" },
  "ABE 3": { label: "ABE Intermediate Low" },
  "ABE 4": { label: "ABE Intermediate High" },
  ...secondaryLevels("GED", { until: "B451" }),
  ...secondaryLevels("HSE", { from: "B451", until: "B561" }),
  ...secondaryLevels("ASE", { from: "B561" }),
  "ESL 1": { label: "ESL Beginning Literacy" },
  "ESL 2": { label: "ESL Low Beginning" },
  "ESL 3": { label: "ESL High Beginning" },
  "ESL 4": { label: "ESL Intermediate Low" },
  "ESL 5": { label: "ESL Intermediate High" },
  "ESL 6": { label: "ESL Advanced" },
};

/** Exports write "no exclusion" as 0 as well as blank. */
export function isExcluded(exclusionId: string | undefined): boolean {
  return Boolean(exclusionId) && exclusionId !== "0";
}

export function normalizeLevelName(cell: string): string {
  return normalizeCode(cell).replace(/^([A-Z]{3})(\d)$/, "$1 $2");
}

/** The dictionary types these as numbers, but gives True and False as their values. */
function flag(id: string, name: string, description: string, coverage?: string): ElementDefinition {
  return bit(id, name, 2, { description, picture: "Long Integer", coverage });
}

function unpopulated(id: string, name: string, width: number, category: 2 | 3 = 2): ElementDefinition {
  return text(id, name, width, category, { description: `The student's ${name}. Snapshots leave it blank.` });
}

function matchedQuarter(id: string, name: string, event: string): ElementDefinition {
  return yrq(id, name, { description: `The quarter in which the student ${event}.`, coverage: FROM_DATA_MATCH });
}

function schooling(id: string, name: string, table: string): ElementDefinition {
  return integer(
    id,
    name,
    2,
    { description: `The student's ${name}, as a code from ${table}.`, coverage: needsTable(table) },
    "Byte",
  );
}

export const studentColumns: readonly ElementDefinition[] = [
  sid,
  orgCode,
  year,
  text("NAME", "name", 50, 2, { description: "Last name, first name and middle initial.", example: "Student, Sample" }),
  unpopulated("ADDRESS", "street address", 50),
  unpopulated("CITY", "city", 20),
  code("STATE", "state", 2, 2, { description: "The state in the student's address.", example: "WA" }),
  zipCode("The ZIP code in the student's address."),
  date("BIRTH_DATE", "birth date", 3, { description: "The student's date of birth.", picture: "Text(15)" }),
  unpopulated("PHONE_DAY", "daytime phone", 12),
  unpopulated("PHONE_EVENING", "evening phone", 12),
  coded("SEX", "sex", 1, 3, { description: "The student's gender. Blank when not reported.", codes: SEXES }),
  integer("AGE", "age", 3, { description: "Whole years on 30 June at the end of the academic year.", example: "26" }),
  integer("ETHNICITY", "ethnicity", 3, {
    description: "The student's race or ethnic origin, as a code from tlkpEthnicity.",
    coverage: needsTable("tlkpEthnicity"),
    decode: (value) => FEDERAL_ETHNICITIES[value],
    example: "4",
  }),
  coded("FEDERAL_ETHNICITY", "federal ethnicity", 2, 3, {
    ...asNumber("Long Integer"),
    description: "The ethnicity used in federal reports. The state assigns one where ETHNICITY is 0 or other.",
    codes: FEDERAL_ETHNICITIES,
    example: "4",
  }),
  unpopulated("EMAIL", "email address", 25, 3),
  bit("FEDERALLYREPORTABLE", "federal reportability", 2, {
    description: "The student meets every criterion for federal reports.",
  }),
  coded("FEDERAL_MINENTRYLEVEL", "entry level", 50, 2, {
    description: "The level of the student's lowest pre-test, or of the high school credits that they came with.",
    codes: ENTRY_LEVELS,
    normalize: normalizeLevelName,
    coverage:
      "For a student in the credit option the reported level stands: the dictionary does not give the credits for each level.",
  }),
  bit("FEDERAL_ADVANCEDMORETHANONE", "gain of more than one level", 2, {
    description: "The student post-tested two or more ranks above the pre-test.",
  }),
  bit("SEPARATED", "separation flag", 2, {
    description: "The student has left the program. It is worked out only once the year is over.",
  }),
  coded("LASTQUARTERENROLLED", "last quarter enrolled", 1, 2, {
    description: "The student's last quarter with a class so far this year.",
    codes: QUARTER_NAMES,
  }),
  bit("FEDERALLEVELGAIN", "level gain", 2, {
    description: "The student moved up a level, by test or by high school credits.",
  }),
  coded("SIGNIFICANTGAIN", "significant gain", 3, 2, {
    description: "The first that applies of a 5-point gain, a 3-point gain, and a diploma or its equivalent.",
    codes: { L1: "5-point gain", L2: "3-point gain", GED: "No point gain, but a diploma or equivalent" },
    example: "L1",
  }),
  integer(
    "MOMENTUM_POINTS",
    "momentum points",
    2,
    { description: "Points for score gains and diplomas. No longer used." },
    "Byte",
  ),
  warehouseKey,
  serviceAreaColumn,
  schooling("HIGHEST_LEVEL_OF_SCHOOLING", "highest level of schooling", "tlkpLevelOfSchooling"),
  schooling("TYPE_OF_SCHOOLING", "type of schooling", "tlkpTypeOfSchooling"),
  bit("SSNCONSENT", "consent to use the SSN", 2, {
    description: "The student agreed to have their Social Security number used for data matches.",
  }),
  { ...emplid, id: "EMPL_ID" },
  flag("TestLevelGain", "level gain by test", "The student moved up a level through CASAS testing."),
  flag(
    "CreditLevelGain",
    "level gain by credits",
    "The student moved up a level by earning high school credits.",
    "Where credits were earned the reported value stands: the dictionary does not give the credits for each level.",
  ),
  flag(
    "EnterPostSecLevelGain",
    "gain by entering college",
    "The student left the program and entered post-secondary education in the year.",
    FROM_DATA_MATCH,
  ),
  flag("EnglishLevelGain", "English level gain", "The student moved up a level in reading or listening."),
  flag("MathLevelGain", "math level gain", "The student moved up a level in math."),
  flag("HSE", "high school equivalency", "The student earned a high school equivalency certificate.", FROM_DATA_MATCH),
  flag("HSDiploma", "high school diploma", "The student earned a high school diploma.", FROM_DATA_MATCH),
  text("DOC_ID", "corrections id", 10, 2, {
    description:
      "The Department of Corrections' number for the student. It can be part of the SID, so it is masked like one.",
    protection: "identifier",
    example: "000001",
  }),
  lookupCode("EXCLUSION_ID", "reason for exclusion from federal reports", "tlkpExclusions"),
  period,
  coded("ExitQuarter", "exit quarter", 1, 2, {
    description: "The student's last quarter with a class before a quarter away.",
    codes: QUARTER_NAMES,
  }),
  matchedQuarter("HSE_YRQ", "quarter of equivalency", "earned a high school equivalency certificate"),
  matchedQuarter("HSC_YRQ", "quarter of diploma", "earned a high school diploma"),
  matchedQuarter("PostSec_YRQ", "quarter in post-secondary", "was enrolled in post-secondary education"),
  matchedQuarter(
    "IET_WPL_YRQ",
    "quarter in IET or WPL",
    "was in integrated education and training, or workplace literacy",
  ),
  coded("FEDERAL_SEX", "federal sex", 1, 3, {
    description: "The sex used in federal reports. The state assigns one where SEX is blank.",
    codes: SEXES,
  }),
];
