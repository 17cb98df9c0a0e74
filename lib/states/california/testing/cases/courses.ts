import { type Cases, unusual, value } from "./model";

const APPROVED = { CONTROL_NUMBER: "CCC000000001", TOP_CODE: "150100", MAXIMUM_UNITS: "03.00", MINIMUM_UNITS: "3" };
const MASTER = { settings: { references: { MasterCourses: [APPROVED] } } };
const NO_UNITS = {
  settings: { references: { MasterCourses: [{ ...APPROVED, MAXIMUM_UNITS: "00.00", MINIMUM_UNITS: "00.00" }] } },
};
export const TOP_CODES = { settings: { references: { TopCodes: [{ TOP_CODE: "150100" }] } } };

export const courses: Cases = {
  ...value("CB00", ["CCC000624566"], ["CCCOOO624566", "CCC00062456", "ccc000624566", ""]),
  ...value("CB01", ["AJ-48"], [""]),
  ...value("CB04", ["C", "D", "N"], ["X", "d"]),
  ...unusual("CB04", ["D"], [""]),
  ...value("CB05", ["A", "B", "C"], ["D"]),
  ...unusual("CB05", ["C"], [""]),
  ...value("CB06", ["0000", "8888", "9999", ""], ["3.00", "300"]),
  ...value("CB07", ["0050"], ["0.50"]),
  ...value("CB08", ["B", "N"], ["P"]),
  ...unusual("CB08", ["N"], [""]),
  ...value("CB09", ["A", "E"], ["F"]),
  ...unusual("CB09", ["E"], [""]),
  ...value("CB13", ["S", "N"], ["Y"]),
  ...unusual("CB13", ["N"], [""]),
  ...value("CB21", ["H", "X", ""], ["y"]),
  ...unusual("CB21", ["A", "H", "Y", ""], ["X", "I"]),
  ...value("CB22", ["J", "K"], ["a"]),
  ...unusual("CB22", ["A", "J", "Y"], ["K"]),
  ...value("CB23", ["A", "X"], ["b"]),
  ...unusual("CB23", ["A", "B", "Y"], ["X"]),
  ...unusual("CB24", ["1", "2"], ["X"]),
  ...value("CB25", ["C", "Q"], ["y"]),
  ...value("CB26", ["S", "Q"], ["n"]),
  ...unusual("CB26", ["S", "N"], ["Q"]),
  "CB00-in-master": {
    passes: [MASTER],
    fails: [{ ...MASTER, CB: [{}, { CB00: "CCC000000002" }] }],
    says: "CCC000000002",
  },
  "CB03-matches-master": { passes: [MASTER], fails: [{ ...MASTER, CB03: "150200" }], says: "has 150100" },
  "CB06-matches-master": {
    passes: [MASTER, ...["0000", "8888", ""].map((units) => ({ ...NO_UNITS, CB06: units, CB07: units }))],
    fails: [
      { ...MASTER, CB06: "0350" },
      { ...MASTER, CB07: "0299" },
      { ...MASTER, CB06: "" },
      { ...MASTER, CB07: "9999" },
    ],
    says: "3.00 to 3.50 units, but the Master Course File has 3.00 to 3.00",
  },
  "CB03-known-top-code": { passes: [TOP_CODES], fails: [{ ...TOP_CODES, CB03: "999900" }] },
  "CB05-needs-degree-credit": {
    passes: [{ CB05: "A" }, { CB04: "C" }],
    fails: [
      { CB05: "A", CB04: "C" },
      { CB05: "B", CB04: "N" },
    ],
  },
  "CB06-noncredit-units": {
    passes: [
      { CB04: "N", CB06: "0000", CB07: "0000" },
      { CB06: "0000", CB07: "0000" },
    ],
    fails: [
      { CB04: "N", CB07: "0000" },
      { CB04: "N", CB06: "0000" },
    ],
  },
  "CB08-degree-applicable": {
    passes: [
      { CB08: "B", CB04: "C" },
      { CB08: "B", CB04: "N" },
    ],
    fails: [{ CB08: "B" }],
  },
  "CB21-transferable": { passes: [{ CB21: "A" }, { CB05: "A" }], fails: [{ CB21: "A", CB05: "B" }] },
  "CB22-basic-skills": {
    passes: [
      { CB22: "C", CB26: "S" },
      { CB22: "C", CB08: "B" },
    ],
    fails: [{ CB22: "C" }],
  },
  "CB25-below-transfer": {
    passes: [{ CB21: "A", CB25: "A" }, { CB21: "B" }],
    fails: [
      { CB21: "B", CB25: "A" },
      { CB21: "H", CB25: "C" },
    ],
  },

  ...value("XB00", ["A1"], [""]),
  ...value("XB01", ["W", "Q", ""], ["w"]),
  ...value("XB02", ["260908", "888888"], ["260931", "999999"]),
  ...value("XB04", ["Y", "Q"], ["y"]),
  ...value("XB05", ["0350", "8888"], ["3.50"]),
  ...value("XB06", ["0000", "9999"], ["ABCD"]),
  ...value("XB11", ["000300", "888888"], ["003.00"]),
  "XB12-value": {
    passes: [{ XB12: "G" }, { XB12: "" }, { XB12: "B", GI03: "243" }],
    fails: [{ XB12: "B" }, { XB12: "H" }],
  },
  "XB02-census-needed": {
    passes: [{ XB01: "D" }, { XB01: "O", XB02: "888888" }],
    fails: [{ XB02: "888888" }, { XB01: "D", XB02: "" }],
  },
  "XB02-census-not-taken": {
    passes: [{ XB01: "P", XB02: "888888" }, { XB01: "L" }],
    fails: [{ XB01: "P" }, { XB01: "E" }],
  },
  "XB11-matches-method": {
    passes: [{ XB01: "L" }, { XB01: "D", XB11: "888888" }],
    fails: [{ XB01: "D" }, { XB11: "000000" }, { XB11: "888888" }, { XB01: "P", XB11: "000000" }],
  },

  ...value("XF00", ["01"], [""]),
  ...value("XF02", ["260824", "999999", "888888", ""], ["082426"]),
  ...value("XF03", ["261212"], ["261232"]),
  ...value("XF07", ["00001", "99999"], ["54.00"]),
  "XF07-above-zero": { passes: [{ XF07: "00001" }], fails: [{ XF07: "00000" }] },
  "XF07-unknown-hours": {
    passes: [
      { XF07: "99999", XF01: "20" },
      { XF07: "99999", XB01: "I" },
    ],
    fails: [{ XF07: "99999" }],
  },

  ...value("XE02", ["100", "999"], ["50%"]),
  ...value("XE03", ["02000"], ["20.00"]),
  ...value("XE04", ["07500"], ["$75"]),
  "XE03-at-most-full-time": { passes: [{ XE03: "10000" }], fails: [{ XE03: "10001" }], says: "100.01%" },
  "XE02-section-total": {
    passes: [{ XE: [{ XE02: "060" }, { XE02: "040", XF00: "02" }] }, { XE02: "999" }],
    fails: [{ XE02: "099" }],
    says: "total 99%",
  },
  "XE-section-missing": { passes: [{}], fails: [{ XE: [{ XB00: "000999" }] }, { XE: [{ CB00: "CCC000000002" }] }] },
  "XE-employee-missing": { passes: [{}, { EB: [{ GI01: "860" }] }], fails: [{ EB: [{ EB00: "E00000002" }] }] },
};
