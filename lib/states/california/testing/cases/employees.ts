import { type Cases, value } from "./model";

export const employees: Cases = {
  ...value("EB00", ["123456789"], [""]),
  ...value("EB02", ["19800229", "99999999"], ["19800199", "19810229", "88888888", ""]),
  ...value("EB05", ["C", "1"], ["c"]),
  ...value("EB07", ["8", "9"], [""]),
  ...value("EB08", ["P", ""], ["r"]),
  ...value("EB09", ["C"], [""]),
  ...value("EB11", ["A"], [""]),
  "EB02-age-range": {
    passes: ["20091015", "19151016", "99999999"].map((EB02) => ({ EB02 })),
    fails: ["20091016", "19151015"].map((EB02) => ({ EB02 })),
    says: "16 on Oct 15, 2026",
  },
  "EB08-suits-faculty": {
    passes: [...["C", "R", "T"].map((EB08) => ({ EB07: "2", EB08 })), { EB08: "P" }],
    fails: [{ EB07: "2", EB08: "P" }],
  },
  "EB-assignment-missing": { passes: [{}, { GI03: "267", EJ: [] }], fails: [{ EB: [{}, { EB00: "E00000002" }] }] },

  ...value("EJ01", ["CN"], [""]),
  ...value("EJ02", ["Y"], [""]),
  ...value("EJ03", ["150100"], [""]),
  ...value("EJ04", ["400", "999"], ["40."]),
  ...value("EJ05", ["07500"], ["75.00"]),
  ...value("EJ08", ["10000"], ["100"]),
  "EJ-employee-missing": { passes: [{}], fails: [{ EJ: [{}, { EB00: "E00000002" }] }] },
  "EJ04-weekly-total": {
    passes: [{ EJ: [{}, { EJ01: "22" }] }, { EJ: [{ EJ04: "500" }, { EJ04: "500" }] }, { EJ04: "999" }],
    fails: [{ EJ: [{}, { EJ01: "22", EJ04: "401" }] }],
    says: "80.1 hours",
  },
  "EJ01-suits-classification": { passes: [{ EJ01: "SN" }, { EB08: "T" }], fails: [{ EJ01: "SN", EB08: "T" }] },
};
