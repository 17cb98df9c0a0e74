import { type Cases, history, studentMissing, value } from "./model";

export const sn: Cases = {
  ...value("SP04", ["12345"], [""]),
  ...value("SN01", ["A", "D"], ["E", "X", ""]),
  ...value("SN02", ["000", "100", "AAA", "XXX", "YYY"], ["101", "85", "BBB", ""]),
  ...value("SN03", ["A", "B", "C", "X", "Y"], ["D", ""]),
  ...value("SN04", ["260615", "888888", "999999"], ["261315", "000000", ""]),
  ...value("SN05", ["YNXYNXYNXYNXYN"], ["YNXYNXYNXYNXY", "YNXYNXYNXYNXY1", ""]),
  "SN-student-missing": {
    passes: [{}, { SB: [], settings: history("257") }, { SN: [{ SB00: "D00009999" }], settings: history("257") }],
    fails: [...studentMissing("SN")["SN-student-missing"].fails, { SB: [], settings: history() }],
  },
  "SN03-matches-date": {
    passes: [
      { SN03: "Y", SN04: "999999" },
      { SN03: "X", SN04: "888888" },
      { SN03: "C", SN04: "260615" },
    ],
    fails: [
      { SN03: "Y", SN04: "260615" },
      { SN03: "Y", SN04: "888888" },
      { SN03: "X", SN04: "999999" },
    ],
    says: "Jun 15, 2026",
  },
};
