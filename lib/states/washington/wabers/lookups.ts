import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { RecordType } from "@/lib/engine/rules/model";
import { bit, type Category, decimal, digits, integer, text } from "../columns";
import { orgCode, zipCode } from "./common-columns";
import { lookup, lookupTable } from "./define-table";

function id(column: string, name: string, category: Category = 2, size?: "Byte"): ElementDefinition {
  return integer(column, name, category, { description: `The code of the ${name}.` }, size);
}

function words(column: string, name: string, width: number, category: Category = 2): ElementDefinition {
  return text(column, name, width, category, { description: `The ${name}, in words.` });
}

function order(column: string, size?: "Byte"): ElementDefinition {
  return integer(column, "sort order", 2, { description: "The row's place in reports." }, size);
}

/** Most lookup tables are keyed by their first column, which the second names. */
function codeList(
  code: string,
  subject: string,
  description: string,
  elements: readonly [ElementDefinition, ElementDefinition, ...ElementDefinition[]],
  more: Partial<Pick<RecordType, "key" | "links" | "aliases" | "requiredColumns" | "label">> = {},
): RecordType {
  const [key, label] = [elements[0].id, elements[1].id];
  return lookupTable({
    code,
    name: `${subject} lookup table`,
    description,
    elements,
    key: [key],
    label: (row) => [row[key], row[label]].filter(Boolean).join(": "),
    ...more,
  });
}

export const lookups: readonly RecordType[] = [
  codeList("tlkpAgeGroupings", "Age group", "The eligible ages, and the group that each is reported in.", [
    integer("AGE", "age", 3, { description: "Age on the last day of the academic year." }),
    words("AGEGROUPING", "age group", 12, 3),
  ]),
  codeList("tlkpEntryStatus", "Entry status", "The employment statuses that a student can report at intake.", [
    id("ENTRYSTATUSCODE", "employment status"),
    words("ENTRYSTATUSDESC", "employment status", 50),
  ]),
  codeList("tlkpEthnicity", "Ethnicity", "The races and ethnic origins used in reports.", [
    id("ETHNICITY", "ethnicity", 3),
    words("ETHNICITYNAME", "ethnicity", 25, 3),
  ]),
  codeList(
    "tlkpExclusions",
    "Exclusion",
    "The reasons for leaving a student out of federal reports.",
    [id("EXCLUSION_ID", "exclusion"), words("EXCLUSION_DESC", "exclusion", 50)],
    { key: [], requiredColumns: [["EXCLUSION_ID"]] },
  ),
  codeList("tlkpGradPlanName", "Graduation plan", "The graduation plans of the high school credit option.", [
    id("GradPlanID", "graduation plan"),
    words("GradPlanName", "graduation plan", 50),
    integer("GradCredits", "credits to graduate", 2, { description: "The credits that the plan requires in all." }),
  ]),
  codeList(
    "tlkpGradRequirements",
    "Graduation requirement",
    "The credits that each graduation plan requires in each subject.",
    [
      id("Id", "requirement"),
      id("GradPlanID", "graduation plan"),
      words("SubjectName", "subject", 50),
      decimal("RequiredCredits", "credits required", [5, 2], 2, {
        description: "The credits that the plan requires in the subject.",
      }),
      order("SortOrder"),
      id("MasterSubject", "broader subject"),
    ],
    {
      label: (row) => `${row.Id}: ${row.SubjectName}`,
      links: [
        lookup("tlkpGradRequirements", "GradPlanID", "tlkpGradPlanName"),
        lookup("tlkpGradRequirements", "MasterSubject", "tlkpHSCreditSubjects", { as: "SubjectID" }),
      ],
    },
  ),
  codeList("tlkpHSCreditSubjects", "High school subject", "The subjects that high school credits apply to.", [
    id("SubjectID", "subject"),
    words("SubjectName", "subject", 50),
  ]),
  codeList("tlkpLevelOfSchooling", "Level of schooling", "The highest levels of schooling that a student can report.", [
    id("LEVELOFSCHOOLINGCODE", "level of schooling"),
    words("LEVELOFSCHOOLINGNAME", "level of schooling", 50),
    order("SORTORDER"),
  ]),
  codeList("tlkpMajorProgram", "Major program", "The parts of adult basic education.", [
    id("MAJORPROGRAMCODE", "major program"),
    words("MAJORPROGRAMDESC", "major program", 5),
  ]),
  codeList("tlkpMigrantCodes", "Migrant", "The kinds of migrant that a student can report being.", [
    id("MigrantID", "kind of migrant"),
    { ...words("MigrantDesc", "kind of migrant", 0), picture: "Memo", example: "Sample" },
    words("MigrantDisplay", "short name", 25),
  ]),
  codeList("tlkpOrganization", "Provider", "The colleges and other organizations that provide adult basic education.", [
    orgCode,
    words("ORGNAME", "provider's name", 50),
    bit("CORRECTIONALFACILITY", "correctional facility", 2, {
      description: "The provider is a correctional facility.",
    }),
    bit("OTHERINSTITUTION", "other institution", 2, {
      description: "The provider is not a college, community organization or correctional facility.",
    }),
  ]),
  codeList(
    "tlkpProgramLevel",
    "Program level",
    "The federal program levels, with the ranking that entry levels and gains are worked out from.",
    [
      id("PROGRAMLEVELCODE", "program level"),
      text("PROGRAMLEVELDESCSHORT", "short name", 50, 2, {
        description: "The level's short name, such as ABE 2 or EXIT ESL.",
        example: "ABE 2",
      }),
      words("PROGRAMLEVELDESCLONG", "federal name", 50),
      integer("RANKING", "rank", 2, { description: "The level's rank. A gain is a move to a higher one." }, "Byte"),
      id("MAJORPROGRAMCODE", "major program"),
      digits("CIP", "CIP code", 6, 2, {
        description: "The federal classification of classes at this level.",
        example: "320201",
      }),
      order("ROWORDER", "Byte"),
    ],
    { links: [lookup("tlkpProgramLevel", "MAJORPROGRAMCODE", "tlkpMajorProgram")] },
  ),
  codeList("tlkpRural", "Rural ZIP code", "The ZIP codes that count as rural.", [
    zipCode("A rural ZIP code."),
    words("ZIPCODENAME", "town", 50),
  ]),
  codeList(
    "tlkpSpecialPrograms",
    "Special program",
    "The special programs and funding sources that can serve a student.",
    [
      id("SPECIALPROGRAMCODE", "special program"),
      words("SPECIALPROGRAMDESC", "special program", 50),
      bit("ACTIVE", "active flag", 2, { description: "The program is in use." }),
    ],
    { aliases: ["tlkpSpecialProgram"] },
  ),
  codeList(
    "tlkpSpecialProgramsDetail",
    "Special program detail",
    "The details that can be recorded under each special program.",
    [
      id("SPECIALPROGRAMDETAILCODE", "detail"),
      words("SPECIALPROGRAMDETAILDESC", "detail", 50),
      id("SPECIALPROGRAMCODE", "special program"),
    ],
    { links: [lookup("tlkpSpecialProgramsDetail", "SPECIALPROGRAMCODE", "tlkpSpecialPrograms")] },
  ),
  codeList(
    "tlkpTypeOfSchooling",
    "Type of schooling",
    "The types of school that a student can report having attended.",
    [
      id("TYPE_OF_SCHOOLING_CODE", "type of schooling", 2, "Byte"),
      words("TYPE_OF_SCHOOLING_NAME", "type of schooling", 50),
      order("SORTORDER"),
    ],
  ),
];
