import { derivation } from "@/lib/engine/rules/define";
import type { Derivation } from "@/lib/engine/rules/model";
import { wholeYears } from "../../age";
import { serviceAreas } from "../../service-area";
import { settle } from "../../settle";
import { FEDERAL_ETHNICITIES } from "./columns";

export const age: Derivation = derivation({
  element: "AGE",
  reads: ["BIRTH_DATE"],
  rule: "AGE is whole years from BIRTH_DATE to 30 June at the end of the academic year.",
  compute: (row, { ageDate }) => (row.BIRTH_DATE ? String(wholeYears(row.BIRTH_DATE, ageDate)) : undefined),
});

export const serviceArea: Derivation = derivation({
  element: "SDA",
  reads: ["SDA", "ORGCODE"],
  rule: "SDA is the college's service area. A community organization's reported value stands.",
  compute: (row, context) => settle(row.SDA, serviceAreas("", context)),
});

function federalCopy(element: string, source: string, isUsable: (value: string) => boolean): Derivation {
  return derivation({
    element,
    reads: [element, source, "FEDERALLYREPORTABLE"],
    rule: `${element} equals ${source} when that is one of the federal codes. A blank is filled in only for a reportable student.`,
    compute: (row) =>
      isUsable(row[source]!) && (row[element] || row.FEDERALLYREPORTABLE === "True") ? row[source] : undefined,
  });
}

export const federalDemographics: readonly Derivation[] = [
  federalCopy("FEDERAL_SEX", "SEX", (sex) => sex !== ""),
  federalCopy("FEDERAL_ETHNICITY", "ETHNICITY", (ethnicity) => ethnicity in FEDERAL_ETHNICITIES),
];
