import { type Cases, history, studentMissing, value } from "./model";

export const annual: Cases = {
  ...Object.assign({}, ...["SP", "SF", "FA", "SL", "AA"].map(studentMissing)),
  ...value("GI92", ["0", "9", "A", "Z"], ["a", "-", ""]),
  ...value("SP02", ["A", "Q"], ["a"]),
  ...value("SL01", ["260301"], ["260230"]),
  ...value("AA01", ["260301"], ["261301"]),
  ...value("CC01", ["365"], [""]),

  ...value("SF05", ["D", "X"], ["d"]),
  ...value("SF08", ["0045000", "9999999"], ["45,000"]),
  "SF04-budget-needed": {
    passes: [
      { SF03: "X", SF04: "99999" },
      { SF03: "H", SF04: "21000" },
    ],
    fails: [{ SF03: "H", SF04: "99999" }],
  },
  "SF06-dependent-household": {
    passes: [
      { SF05: "D", SF06: "02" },
      { SF05: "I", SF06: "01" },
    ],
    fails: [{ SF05: "D", SF06: "01" }],
  },
  "SF09-income-needed": {
    passes: [{ SF21: "GP" }, { SF21: "BA", SF09: "9999999" }, { SF21: "GP", SF09: "9999999", SF05: "D" }],
    fails: [{ SF21: "GP", SF09: "9999999" }],
  },

  ...value("GI03-AWARD", ["257"], ["F25"]),
  ...value("SF21", ["GP", "ZZ"], ["gp"]),
  "FA-application-missing": { passes: [{}], fails: [{ SF: [{ SB00: "D00000002" }] }] },
  "FA-applicant-status": { passes: [{}], fails: [{ SF01: "2" }] },
  "FA-not-reported-in-term": {
    passes: [{ settings: history("263", "257") }],
    fails: [{ settings: history("263") }],
    says: "Fall 2025",
  },
};
