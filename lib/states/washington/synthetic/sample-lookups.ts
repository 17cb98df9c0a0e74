import { colleges } from "../colleges";
import { ENTRY_LEVELS, FEDERAL_ETHNICITIES } from "../wabers/federal-groups";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { type Cells, tableFile } from "./table-file";

/** The state does not publish its lookup tables. These are made up, and each says so in its own text. */

export interface SampleLevel {
  code: number;
  name: string;
  /** The highest scale score that places a student at this level. */
  upTo: number;
}

function ladder(firstCode: number, names: readonly string[], tops: readonly number[]): SampleLevel[] {
  return names.map((name, index) => ({ code: firstCode + index, name, upTo: tops[index] ?? Infinity }));
}

export const LADDERS = {
  ESL: ladder(1, ["ESL 1", "ESL 2", "ESL 3", "ESL 4", "ESL 5", "ESL 6", "EXIT ESL"], [183, 196, 206, 216, 227, 238]),
  ABE: ladder(11, ["ABE 1", "ABE 2", "ABE 3", "ABE 4", "ASE 1", "ASE 2", "EXIT ASE"], [203, 216, 227, 238, 248, 262]),
};

export const SUBJECTS = ["English", "Math", "Science"];

const sample = (text: string): string => `Sample: ${text}`;

function numbered(code: string, label: string, texts: readonly string[]): Cells[] {
  return texts.map((text, index) => ({ [code]: index + 1, [label]: sample(text) }));
}

function ageGroup(age: number): string {
  return `Sample ${age < 25 ? "16-24" : age < 45 ? "25-44" : "45+"}`;
}

function lookupRows(provider?: string): Record<string, Cells[]> {
  const isListed = !provider || colleges.some(({ code }) => code === provider);
  const providers = isListed ? colleges : [...colleges, { code: provider, name: "community organization" }];
  return {
    tlkpAgeGroupings: Array.from({ length: 84 }, (_, index) => ({
      AGE: 16 + index,
      AGEGROUPING: ageGroup(16 + index),
    })),
    tlkpEntryStatus: numbered("ENTRYSTATUSCODE", "ENTRYSTATUSDESC", [
      "employed",
      "unemployed",
      "not in the labor force",
    ]),
    tlkpEthnicity: Object.entries({ 0: "Other", ...FEDERAL_ETHNICITIES }).map(([code, name]) => ({
      ETHNICITY: code,
      ETHNICITYNAME: `Sample ${name}`,
    })),
    tlkpExclusions: numbered("EXCLUSION_ID", "EXCLUSION_DESC", ["medical treatment", "called to active duty"]),
    tlkpGradPlanName: numbered("GradPlanID", "GradPlanName", ["earlier plan", "later plan"]).map((plan, index) => ({
      ...plan,
      GradCredits: 20 + 4 * index,
    })),
    tlkpGradRequirements: [1, 2].flatMap((plan) =>
      SUBJECTS.map((subject, index) => ({
        Id: plan * 10 + index,
        GradPlanID: plan,
        SubjectName: sample(subject),
        RequiredCredits: 3,
        MasterSubject: index + 1,
      })),
    ),
    tlkpHSCreditSubjects: numbered("SubjectID", "SubjectName", SUBJECTS),
    tlkpLevelOfSchooling: numbered("LEVELOFSCHOOLINGCODE", "LEVELOFSCHOOLINGNAME", [
      "grades 1 to 8",
      "grades 9 to 12",
      "diploma",
      "some college",
    ]),
    tlkpMajorProgram: [1, 2].map((code) => ({ MAJORPROGRAMCODE: code, MAJORPROGRAMDESC: `SMPL${code}` })),
    tlkpMigrantCodes: numbered("MigrantID", "MigrantDisplay", ["seasonal", "migrant"]),
    tlkpOrganization: providers.map(({ code, name }) => ({ ORGCODE: code, ORGNAME: sample(name) })),
    tlkpProgramLevel: Object.values(LADDERS).flatMap((levels, program) =>
      levels.map(({ code, name }, index) => ({
        PROGRAMLEVELCODE: code,
        PROGRAMLEVELDESCSHORT: name,
        PROGRAMLEVELDESCLONG: sample(ENTRY_LEVELS[name]?.label ?? "above the eligible range"),
        RANKING: index + 1,
        MAJORPROGRAMCODE: program + 1,
      })),
    ),
    tlkpRural: [{ ZIPCODE: "99999", ZIPCODENAME: sample("rural town") }],
    tlkpSpecialPrograms: numbered("SPECIALPROGRAMCODE", "SPECIALPROGRAMDESC", [
      "distance education",
      "I-BEST",
      "family literacy",
    ]),
    tlkpSpecialProgramsDetail: [
      { SPECIALPROGRAMDETAILCODE: 1, SPECIALPROGRAMDETAILDESC: sample("online"), SPECIALPROGRAMCODE: 1 },
    ],
    tlkpTypeOfSchooling: numbered("TYPE_OF_SCHOOLING_CODE", "TYPE_OF_SCHOOLING_NAME", ["in the US", "outside the US"]),
  };
}

/** All 16 lookup tables. The table of providers holds the colleges, and also `provider` if that is not one. */
export function sampleLookupFiles(provider?: string): SyntheticFile[] {
  return Object.entries(lookupRows(provider)).flatMap(([table, rows]) => tableFile(table, () => rows));
}
