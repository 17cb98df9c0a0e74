import { derivation, edit } from "@/lib/engine/rules/define";
import { padDigits } from "../cells";
import { code, coded, LETTERS_AND_DIGITS, text } from "../columns";
import { serviceAreaColumn, serviceAreas } from "../service-area";
import { settle } from "../settle";
import { COUNTIES } from "./counties";
import type { Topic } from "./topic";

export const residence: Topic = {
  elements: [
    coded("RESIDENCE_COUNTY", "county of residence", 2, 3, {
      description: "The county that the student lives in, for Washington addresses only.",
      codes: COUNTIES,
      example: "17",
    }),
    code("RESIDENCE_STATE", "state of residence", 2, 3, {
      description: "The state in the student's address.",
      example: "WA",
    }),
    text("RESIDENCE_ZIP", "ZIP code", 10, 3, {
      description: "The ZIP or postal code in the student's address.",
      form: LETTERS_AND_DIGITS,
      coverage: "Only the length and characters are checked, since an address may be abroad.",
      example: "98007",
    }),
    code("RESIDENCE_COUNTRY", "country of residence", 3, 3, {
      description: "The country in the student's address.",
      example: "USA",
    }),
    code("HOME_CC_DIST", "home college district", 3, 3, {
      description: "The community college district that the student's ZIP code lies in.",
      normalize: padDigits(3),
      example: "080",
    }),
    code("HOME_DIST", "home district", 2, 3, {
      description: "The college district that the student lives in. Retired in spring 2001.",
      normalize: padDigits(2),
      until: "A014",
      example: "08",
    }),
    serviceAreaColumn,
  ],

  derivations: [
    derivation({
      element: "RESIDENCE_ZIP",
      reads: ["RESIDENCE_ZIP", "RESIDENCE_COUNTRY"],
      converts: true,
      rule: "A RESIDENCE_ZIP of four or eight digits gets back its leading zero, unless the address is abroad.",
      compute: ({ RESIDENCE_ZIP: zip, RESIDENCE_COUNTRY: country }) =>
        ["", "US", "USA"].includes(country) && /^(\d{4}|\d{8})$/.test(zip) ? `0${zip}` : undefined,
    }),
    derivation({
      element: "SDA",
      reads: ["SDA", "COLLEGE", "RESIDENCE_COUNTY"],
      rule: "SDA is the college's service area. At Clark and the Spokane colleges, it depends on the student's county.",
      compute: (row, context) => settle(row.SDA, serviceAreas(row.RESIDENCE_COUNTY, context)),
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-county-in-state",
      kind: "integrity",
      severity: "warning",
      elements: ["RESIDENCE_COUNTY", "RESIDENCE_STATE"],
      rule: "Only a student who lives in Washington should have a county of residence.",
      fix: "Clear the county, or correct the state.",
      fails: (row) => row.RESIDENCE_COUNTY !== "" && !["", "WA"].includes(row.RESIDENCE_STATE),
      message: (row) => `The county is ${COUNTIES[row.RESIDENCE_COUNTY]}, but the state is ${row.RESIDENCE_STATE}.`,
    }),
  ],
};
