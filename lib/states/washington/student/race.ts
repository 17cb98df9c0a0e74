import { derivation, edit, type ElementDefinition } from "@/lib/engine/rules/define";
import type { Derivation, Edit, Row } from "@/lib/engine/rules/model";
import { isOnPeopleSoft } from "../colleges";
import { coded, digits, isOn, switches, yesNo } from "../columns";
import { settle } from "../settle";
import { carriedForward, lastQuarter } from "./carry-forward";
import {
  CENSUS_COLUMNS,
  CENSUS_RETIRED,
  ethnicOriginsByCensus,
  hasCensusCodes,
  indicatorByCensus,
  isHispanicByCensus,
  raceCodesByCensus,
} from "./census";
import { type Topic, yesOrNo } from "./topic";

const RACE_COLUMNS = ["RACE_ETHNIC_IND2", "RACE_ETHNIC_IND", "HISPANIC"] as const;
const CARRIED_COLUMNS = ["RACE_ETHNIC_IND", "RACE_ETHNIC_CODE", "STU_OF_COLOR", "HU_STU_OF_COLOR"];
const HISPANIC_SWITCH = 4;
const OTHER_SWITCH = 5;

function censusColumn(id: string, name: string, meaning: string): ElementDefinition {
  return digits(id, name, 3, 3, {
    description: `${meaning} Retired in winter 2023.`,
    until: CENSUS_RETIRED,
    unknown: ["998", "999"],
    example: "800",
  });
}

function withSwitch(indicator: string, position: number, on: boolean): string {
  return indicator.slice(0, position - 1) + Number(on) + indicator.slice(position);
}

/** The values that RACE_ETHNIC_IND2 could have. Six digits leave open whether it is Asian, Pacific Islander or both. */
function possibleRaces({
  RACE_ETHNIC_IND2: races,
  RACE_ETHNIC_IND: merged,
}: Row<(typeof RACE_COLUMNS)[number]>): string[] {
  if (races) return [races];
  return isOn(merged, 1) ? [`${merged}0`, `0${merged.slice(1)}1`, `${merged}1`] : [];
}

/** A column that follows from RACE_ETHNIC_IND2. Where the races leave it open, a blank stays blank. */
function fromRaces(element: string, rule: string, answersFor: (races: string) => string[]): Derivation {
  return derivation({
    element,
    reads: [element, ...RACE_COLUMNS],
    rule,
    compute(row) {
      const answers = [...new Set(possibleRaces(row).flatMap(answersFor))];
      return row[element] === "" && answers.length > 1 ? undefined : settle(row[element]!, answers);
    },
  });
}

function colorFlag(element: string, positions: readonly number[]): Derivation {
  return fromRaces(
    element,
    `${element} is Y when any of digits ${positions.join(", ")} of RACE_ETHNIC_IND2 is 1, and N when only others are.`,
    (races) => (races.includes("1") ? [yesOrNo(positions.some((position) => isOn(races, position)))] : ["", "N"]),
  );
}

function contradicts(row: Row, last: Row): boolean {
  const wasHispanic = last.HISPANIC === "Y" || isOn(last.RACE_ETHNIC_IND ?? "", HISPANIC_SWITCH);
  if (row.HISPANIC && row.HISPANIC !== yesOrNo(wasHispanic)) return true;
  return CARRIED_COLUMNS.some((id) => row[id] && row[id] !== last[id]);
}

function carriedRace(element: string): Derivation {
  return derivation({
    element,
    reads: [...RACE_COLUMNS, ...CARRIED_COLUMNS],
    severity: "none",
    rule: `At a PeopleSoft college, a blank ${element} takes the value from the student's last accepted quarter, unless the row has RACE_ETHNIC_IND2 or says something else of race.`,
    compute(row, context) {
      const last = row.RACE_ETHNIC_IND2 ? undefined : lastQuarter(row, context);
      return last && !contradicts(row, last) ? last[element] || undefined : undefined;
    },
  });
}

function otherStandsAlone(element: string): Edit {
  return edit({
    id: `STUDENT-${element}-other-alone`,
    kind: "field",
    severity: "error",
    elements: [element],
    rule: `The fifth digit of ${element}, other race, is 1 only when all the rest are 0.`,
    fix: "Set the fifth digit to 0, since the student has reported a listed race.",
    fails: (row) => isOn(row[element]!, OTHER_SWITCH) && withSwitch(row[element]!, OTHER_SWITCH, false).includes("1"),
    message: (row) => `${element} is ${row[element]}, which marks “other” together with a listed race or ethnicity.`,
  });
}

export const race: Topic = {
  elements: [
    switches(
      "RACE_ETHNIC_IND2",
      "race indicator",
      ["Asian", "Black/African American", "Native American", "Hispanic", "other", "White", "Pacific Islander"],
      {
        description: "Every race and ethnicity that the student reported.",
      },
    ),
    switches(
      "RACE_ETHNIC_IND",
      "six-digit race indicator",
      ["Asian/Pacific Islander", "Black/African American", "Native American", "Hispanic", "other", "White"],
      {
        description: "As RACE_ETHNIC_IND2, with Asian and Pacific Islander together.",
      },
    ),
    coded("RACE_ETHNIC_CODE", "single race or ethnicity", 1, 3, {
      description: "The student's races and ethnicities, as one code.",
      codes: {
        1: "Asian only",
        2: "Black/African American only",
        3: "Native American only",
        4: "Hispanic only",
        5: "Multiracial or Other Race",
        6: "White only",
        7: "Pacific Islander only",
      },
    }),
    coded("RACE_CODE", "IPEDS race", 1, 3, {
      description: "The student's race or ethnic origin, as reported to IPEDS.",
      coverage: "Computed from the census codes in legacy records. At a PeopleSoft college only the code is checked.",
      codes: {
        0: "Other Race",
        1: "Asian",
        2: "Black/African American",
        3: "American Indian",
        4: "Hispanic",
        5: "Pacific Islander",
        6: "White",
        7: "Native Hawaiian or Other Pacific Islander",
        8: "Alaska Native",
        9: "Multi-Racial",
      },
    }),
    yesNo("HISPANIC", "Hispanic flag", 3, { description: "The student reported Hispanic ethnicity." }),
    yesNo("STU_OF_COLOR", "student-of-color flag", 3, {
      description: "The student reported any race or ethnicity but White.",
    }),
    yesNo("HU_STU_OF_COLOR", "underserved student-of-color flag", 3, {
      description: "The student reported being Black, Native American, Hispanic or a Pacific Islander.",
    }),
    censusColumn("CENSUS_RACE_CD", "census race", "The census code of the student's race."),
    censusColumn("CENSUS_RACE_CD2", "second census race", "The census code of the student's second race."),
    censusColumn("CENSUS_HISP_CD", "census Hispanic origin", "The census code of the student's Hispanic origin."),
    coded("ETH_ORIG", "ethnic origin", 1, 3, {
      description: "Race, ethnic origin or international status. RACE_CODE replaced it in summer 2003.",
      until: "A341",
      codes: {
        0: "Other Race",
        1: "Asian or Pacific Islander",
        2: "Black/African American",
        3: "Native American",
        4: "Hispanic",
        6: "White",
        7: "International Student",
      },
    }),
  ],

  derivations: [
    derivation({
      element: "HISPANIC",
      reads: ["RACE_ETHNIC_IND2", "RACE_ETHNIC_IND", ...CENSUS_COLUMNS],
      rule: "HISPANIC is Y when a census code is from 700 to 742. Where census codes do not decide, it follows the fourth digit of the race indicator.",
      compute(row, context) {
        if (hasCensusCodes(row, context)) {
          if (isHispanicByCensus(row, context)) return "Y";
          if (!isOnPeopleSoft(context)) return "N";
        }
        const races = row.RACE_ETHNIC_IND2 || row.RACE_ETHNIC_IND;
        return races ? yesOrNo(isOn(races, HISPANIC_SWITCH)) : undefined;
      },
    }),
    derivation({
      element: "RACE_ETHNIC_IND2",
      reads: [...RACE_COLUMNS, ...CENSUS_COLUMNS],
      rule: "In legacy records, RACE_ETHNIC_IND2 follows from the two census race codes. Its fourth digit always follows HISPANIC.",
      compute(row, context) {
        const isHispanic = row.HISPANIC === "Y";
        const hasCodes = hasCensusCodes(row, context) && !isOnPeopleSoft(context);
        if (hasCodes && (row.CENSUS_RACE_CD || row.CENSUS_RACE_CD2)) {
          // A blank and a row of zeros both mean that no race was reported.
          return indicatorByCensus(row, isHispanic) || settle(row.RACE_ETHNIC_IND2, ["", "0000000"]);
        }
        // The six-digit indicator tells all only when it leaves no doubt between Asian and Pacific Islander.
        const races = row.RACE_ETHNIC_IND2 || (row.RACE_ETHNIC_IND.startsWith("0") ? `${row.RACE_ETHNIC_IND}0` : "");
        if (races) return withSwitch(races, HISPANIC_SWITCH, isHispanic);
        return hasCodes && !row.RACE_ETHNIC_IND ? indicatorByCensus(row, isHispanic) : undefined;
      },
    }),
    derivation({
      element: "RACE_ETHNIC_IND",
      reads: RACE_COLUMNS,
      rule: "RACE_ETHNIC_IND is RACE_ETHNIC_IND2 with its last digit, Pacific Islander, merged into the first.",
      compute: ({ RACE_ETHNIC_IND2: races }) =>
        races ? withSwitch(races.slice(0, 6), 1, isOn(races, 1) || isOn(races, 7)) : undefined,
    }),
    fromRaces(
      "RACE_ETHNIC_CODE",
      "RACE_ETHNIC_CODE is the position of the only 1 in RACE_ETHNIC_IND2, or 5 when there are several.",
      (races) => [races.indexOf("1") === races.lastIndexOf("1") ? String(races.indexOf("1") + 1 || "") : "5"],
    ),
    colorFlag("STU_OF_COLOR", [1, 2, 3, 4, 5, 7]),
    colorFlag("HU_STU_OF_COLOR", [2, 3, 4, 7]),
    derivation({
      element: "RACE_CODE",
      from: "A011",
      reads: ["RACE_CODE", ...CENSUS_COLUMNS],
      rule: "In legacy records, RACE_CODE is the category of the census race code, or 9 for two different codes.",
      compute(row, context) {
        const isAtHand = row.CENSUS_RACE_CD !== "" && !isOnPeopleSoft(context);
        return isAtHand ? settle(row.RACE_CODE, raceCodesByCensus(row, context)) : undefined;
      },
    }),
    derivation({
      element: "ETH_ORIG",
      from: "9122",
      until: "A341",
      reads: ["ETH_ORIG", "INTERNATIONAL_STUDENT", ...CENSUS_COLUMNS],
      rule: "ETH_ORIG is 7 for an international student, 4 with a Hispanic census code, and otherwise the category of the census race code.",
      compute: (row) => (row.INTERNATIONAL_STUDENT === "Y" ? "7" : settle(row.ETH_ORIG, ethnicOriginsByCensus(row))),
    }),
    ...CARRIED_COLUMNS.map(carriedRace),
    ...CENSUS_COLUMNS.map((id) => carriedForward(id, CENSUS_RETIRED)),
  ],

  edits: [otherStandsAlone("RACE_ETHNIC_IND2"), otherStandsAlone("RACE_ETHNIC_IND")],
};
