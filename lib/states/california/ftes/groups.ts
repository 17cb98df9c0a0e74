/** The names under which an estimate is shown. */

export const UNKNOWN = "?";

const CREDIT_STATUSES = { D: "Credit, degree applicable", C: "Credit, not degree applicable", N: "Noncredit" };

const METHODS = {
  W: "Weekly census",
  D: "Daily census",
  S: "Standardized",
  P: "Positive attendance",
  E: "Positive attendance, open entry",
  I: "Independent study or work experience",
  L: "Independent study lab",
  O: "Not claimed",
};

/** By the first two digits of a TOP code. */
const DISCIPLINES = {
  "01": "Agriculture and natural resources",
  "02": "Architecture",
  "03": "Environmental sciences",
  "04": "Biological sciences",
  "05": "Business and management",
  "06": "Media and communications",
  "07": "Information technology",
  "08": "Education",
  "09": "Engineering and industrial technologies",
  "10": "Fine and applied arts",
  "11": "Foreign language",
  "12": "Health",
  "13": "Family and consumer sciences",
  "14": "Law",
  "15": "Humanities",
  "16": "Library science",
  "17": "Mathematics",
  "18": "Military studies",
  "19": "Physical sciences",
  "20": "Psychology",
  "21": "Public and protective services",
  "22": "Social sciences",
  "30": "Commercial services",
  "49": "Interdisciplinary studies",
};

export const TRAITS = ["creditStatus", "method", "discipline"] as const;
export type Trait = (typeof TRAITS)[number];

export const BREAKDOWNS: Record<Trait, { title: string; names: Readonly<Record<string, string>> }> = {
  creditStatus: { title: "Credit status", names: CREDIT_STATUSES },
  method: { title: "Accounting method", names: METHODS },
  discipline: { title: "TOP discipline", names: DISCIPLINES },
};

export function groupOf(trait: Trait, value = ""): string {
  return Object.hasOwn(BREAKDOWNS[trait].names, value) ? value : UNKNOWN;
}

export function groupCodes(trait: Trait): string[] {
  return [...Object.keys(BREAKDOWNS[trait].names).sort(), UNKNOWN];
}

export function nameGroup(trait: Trait, code: string): string {
  return BREAKDOWNS[trait].names[groupOf(trait, code)] ?? "Other or unknown";
}

/** Why an enrollment's hours cannot be worked out. */
export const GAPS = {
  status: "The apportionment status (SX06) is missing or faulty",
  section: "The section is not in the XB file",
  method: "The accounting method (XB01) has no known formula",
  dates: "The census, enrollment or drop date (XB02, SX01, SX02) is missing or faulty",
  weeklyHours: "The section has no weekly hours (XB11)",
  sessionHours: "The section has no sessions, or one with unknown hours (XF07)",
  attendance: "The hours attended (SX05) are unknown",
  units: "The units are zero, unknown or variable",
};
export type Gap = keyof typeof GAPS;

export const CLAIM_CHECKS = {
  "no-hours": { name: "Positive attendance with no hours", looks: "under-claimed" },
  "not-claimed": { name: "A resident's enrollment in a funded section, not claimed", looks: "under-claimed" },
  "above-total": { name: "Hours attended above the section's total", looks: "over-claimed" },
} as const;
export type ClaimCheck = keyof typeof CLAIM_CHECKS;

/** Said wherever the figures are shown. */
export const NOTES = [
  "This is an estimate from MIS files. Apportionment follows the district's own attendance report (CCFS-320), and no verdict depends on this figure.",
  "Unconfirmed formulas: daily census and the standardized method (summed XF07, read in tenths of an hour), and independent study (a unit as a weekly hour).",
];
