import type { ElementDefinition } from "@/lib/engine/rules/define";
import { bit, type Category } from "../columns";
import { emplid, lookupCode, orgCode, period, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

function barrier(id: string, name: string, statement: string, category: Category = 3): ElementDefinition {
  return bit(id, `${name} flag`, category, { description: `The student says that they ${statement}.` });
}

export const barriers = studentTable({
  code: "tblBarriers",
  name: "Barriers to employment",
  description:
    "The barriers to employment that a student reported at intake, one row for each period of participation.",
  key: ["SID", "ORGCODE", "Period"],
  elements: [
    sid,
    orgCode,
    year,
    barrier(
      "BasicSkills",
      "low basic skills",
      "are building the math or English skills needed for work and daily life",
    ),
    barrier("Cultural", "cultural barriers", "may meet bias from employers over their beliefs or customs"),
    barrier(
      "Homemaker",
      "displaced homemaker",
      "kept a home unpaid, have lost that support, and struggle to find enough work",
    ),
    barrier(
      "EnglishLearner",
      "English learner",
      "have limited English, which is not their first language or that of their home",
    ),
    barrier("ExOffender", "ex-offender", "have been in the criminal justice system"),
    barrier("ExhaustingTANF", "exhausting TANF", "are within two years of the lifetime limit on TANF"),
    barrier("FosterCare", "foster care", "are in foster care or have aged out of it"),
    barrier("Homeless", "homeless", "have no fixed place to sleep, or have run away from home"),
    barrier("Disability", "disability", "have an impairment that limits a major life activity", 4),
    barrier("LongTermUnemployed", "long-term unemployed", "have been out of work for 27 weeks or more"),
    barrier("LowIncome", "low income", "have a low family income, or had income-based help in the last six months"),
    barrier("SingleParent", "single parent", "are raising a child under 18 alone, or are single and pregnant"),
    {
      ...lookupCode("MigrantID", "kind of migrant", "tlkpMigrantCodes"),
      classification: "Category 3",
      protection: "confidential",
    },
    emplid,
    period,
  ],
  links: [lookup("tblBarriers", "MigrantID", "tlkpMigrantCodes", { zeroMeansNone: true })],
});
