import { students } from "../build-set";
import { type Cases, unusual, value } from "./model";

const ssn = (SB00: string) => ({ SB01: "S", SB00 });
const born = (SB03: string, more = {}) => ({ SB03, ...more });
const SPECIAL_ADMIT = { SB11: "10000", SB15: "Y", SB12: "YYYYYY" };
const SCHOOLS = { settings: { references: { HighSchools: [{ SCHOOL_CODE: "303030" }] } } };
const NO_ETHNICITY = { SB29: "X".padEnd(21, "N") };

export const sb: Cases = {
  ...value("SB00", ["A", "123456789"], [""]),
  ...value("SB01", ["C"], ["X", "c", ""]),
  ...value(
    "SB03",
    ["20000229", "20000299", "99999999"],
    ["19990229", "20001301", "20009999", "20000100", "2000011", ""],
  ),
  ...value("SB04", ["F", "M", "X", "B"], ["f", "U", ""]),
  ...unusual("SB04", ["X"], ["B"]),
  ...value("SB06", ["1", "6", "X"], ["0", "7", ""]),
  ...value("SB08", ["906301234", "90630XXXX", "XXXXXXXXX"], ["90630", "9063XXXXX", "90630-123", "XXXXX1234"]),
  ...value(
    "SB09",
    ["50000", "600NV", "600DC", "600GU", "60032", "6XXXX", "8XXXX"],
    ["600CA", "600ZZ", "600XX", "80000"],
  ),
  ...value("SB11", ["00000", "20000", "32020", "8XXXX", "XXXXX"], ["12020", "92020", "3YYYY", "320XX", "2XXXX"]),
  ...value(
    "SB12",
    ["000000", "123456", "01XXXX", "58XXXX", "6XXXXX", "8XXXXX"],
    ["00XXXX", "59XXXX", "7XXXXX", "12345"],
  ),
  "SB14-value": {
    passes: [...["A", "D", "O", "X"].map((SB14) => ({ SB14 })), { SB14: "N", GI03: "065" }],
    fails: [...["P", "Y", ""].map((SB14) => ({ SB14 })), ...["N", "O"].map((SB14) => ({ SB14, GI03: "063" }))],
  },
  ...unusual("SB14", ["C", "E"], ["D"]),
  ...value("SB15", ["1", "2", "3", "5", "X"], ["4", "6", ""]),
  ...value("SB16", ["000000", "200000"], ["200001", "888888", "012.50", " 01250"]),
  ...value("SB17", ["200000", "888888"], ["200001", "999999"]),
  ...value("SB18", ["200000"], ["200001", "888888"]),
  ...value("SB19", ["200000", "888888"], ["200001", "999999"]),
  ...value("SB20", ["500000"], ["500001", "888888"]),
  ...value("SB21", ["500000", "888888"], ["500001", "999999"]),
  "SB22-value": {
    passes: [...["1", "3", "8", "X", "Y"].map((SB22) => ({ SB22 })), { SB22: "Y", GI03: "033" }],
    fails: [...["2", "9", "0"].map((SB22) => ({ SB22 })), { SB22: "Y", GI03: "027" }],
  },
  ...value("SB23", ["0", "1", "X", "Y"], ["2", ""]),
  ...value("SB24", ["0", "1", "Y"], ["X", ""]),
  ...value("SB26", ["J", "N"], ["Y", ""]),
  ...value("SB29", ["X".padEnd(21, "Y"), "N".repeat(21)], ["NX".padEnd(21, "N"), "N".repeat(20), ""]),
  ...value("SB30", ["N", "W"], ["Y", ""]),
  ...value("SB31", ["Y", "XX", "XYX", "NFN", "José"], ["", "XXX", "yyy", "Y".repeat(30)]),
  ...value("SB32", ["Xu", "YY", "O'Neil"], ["", "YYYY", "xxx"]),
  ...value("SB33", ["17", "YY", "X1"], ["08", "1", "Z1"]),
  "SB34-value": {
    passes: [{ SB34: "ABC1234" }, { SB34: "ABC123" }, { SB34: "XXXXXXXX" }, { SB34: "12", GI03: "233" }],
    fails: [{ SB34: "ABC12345" }, { SB34: "abc1234" }, { SB34: "XXXXXXX" }, { SB34: "" }, { SB34: "12", GI03: "235" }],
  },
  ...value("SB35", ["1234567890", "XXXXXXXXXX", "A"], [""]),
  ...value("SB36", ["0", "2", "X"], ["3", ""]),
  ...value("SB37", ["0", "5", "X"], ["6", ""]),
  "SB38-value": {
    passes: [{ SB38: "Y".repeat(194) }, { SB38: "", GI03: "193" }],
    fails: [{ SB38: "X".padStart(194, "N") }, { SB38: "N".repeat(193) }, { SB38: "", GI03: "195" }],
  },
  "SB39-value": {
    passes: [{ SB39: "9A" }, { SB39: "XX" }, { SB39: "", GI03: "233" }],
    fails: [{ SB39: "B0" }, { SB39: "1" }, { SB39: "", GI03: "235" }],
  },

  "SB00-impossible-ssn": {
    passes: [...["001010001", "665010001", "667010001", "899999999"].map(ssn), { SB01: "C", SB00: "000000000" }],
    fails: ["000123456", "666123456", "900123456", "999123456", "123004567", "123450000", "12345678", "12345678A"].map(
      ssn,
    ),
    says: "*****3456",
  },
  "SB03-age-range": {
    passes: [born("19101016"), born("20261015"), born("19101099"), born("20261099"), born("99999999")],
    fails: [born("19101015"), born("20261016"), born("19100999"), born("20261199")],
    says: "116 on Oct 15, 2026",
  },
  "SB09-unknown-for-credit": {
    passes: [{}, { SB09: "XXXXX", CB04: "N" }],
    fails: [{ SB09: "XXXXX" }, { SB09: "XXXXX", CB04: "C" }],
  },
  "SB11-future-year": { passes: [{ SB11: "32026" }, { SB11: "7XXXX" }], fails: [{ SB11: "32027" }], says: "2027" },
  "SB11-special-admit-age": {
    passes: [
      born("20041016", SPECIAL_ADMIT),
      born("20041099", SPECIAL_ADMIT),
      born("99999999", SPECIAL_ADMIT),
      born("20040302", { ...SPECIAL_ADMIT, GI03: "263" }),
      born("20040202", { ...SPECIAL_ADMIT, GI03: "261" }),
      born("20040702", { ...SPECIAL_ADMIT, GI03: "266" }),
      born("20041015", { ...SPECIAL_ADMIT, settings: { ageDate: "2026-10-14" } }),
    ],
    fails: [
      born("20041015", SPECIAL_ADMIT),
      born("20040999", SPECIAL_ADMIT),
      born("20040301", { ...SPECIAL_ADMIT, GI03: "264" }),
      born("20040201", { ...SPECIAL_ADMIT, GI03: "262" }),
      born("20040701", { ...SPECIAL_ADMIT, GI03: "265" }),
    ],
    says: "is 22 on Oct 15, 2026",
  },
  "SB11-special-admit-status": { passes: [{}, SPECIAL_ADMIT], fails: [{ SB15: "Y" }, { ...SPECIAL_ADMIT, SB15: "1" }] },
  "SB11-special-admit-school": { passes: [SPECIAL_ADMIT], fails: [{ ...SPECIAL_ADMIT, SB12: "XXXXXX" }] },
  "SB12-not-applicable": {
    passes: [
      ...["20041015", "20041099", "99999999"].map((day) => born(day, { SB12: "YYYYYY" })),
      born("20090101", SPECIAL_ADMIT),
    ],
    fails: ["20041016", "20041199"].map((day) => born(day, { SB12: "YYYYYY" })),
    says: "21 on Oct 15, 2026",
  },
  "SB12-known-school": {
    passes: ["303030", "000000", "30XXXX", "6XXXXX", "XXXXXX", "YYYYYY"].map((SB12) => ({ ...SCHOOLS, SB12 })),
    fails: [{ ...SCHOOLS, SB12: "303031" }],
    says: "303031",
  },
  "SB15-first-time-with-degree": {
    passes: [
      { SB15: "1", SB11: "62020" },
      { SB15: "2", SB11: "82020" },
    ],
    fails: [
      { SB15: "1", SB11: "72020" },
      { SB15: "1", SB11: "8XXXX" },
    ],
  },

  "SB08-unknown-share": {
    passes: [students(1, 21, { SB08: "XXXXXXXXX" }), { ...students(20, 20, { SB08: "XXXXXXXXX" }), CB04: "N" }],
    fails: [students(1, 20, { SB08: "XXXXXXXXX" })],
    says: "1 of 20 credit students (5%)",
  },
  "SB09-out-of-state-share": {
    passes: [students(2, 10, { SB09: "600NV" }), students(5, 10, { SB09: "8XXXX" })],
    fails: [students(2, 9, { SB09: "600NV" }), students(2, 9, { SB09: "6XXXX" })],
  },
  "SB11-unknown-share": {
    passes: [students(2, 8, { SB11: "XXXXX" }), students(8, 8, { SB11: "3XXXX" })],
    fails: [students(2, 7, { SB11: "XXXXX" })],
  },
  "SB14-unknown-share": { passes: [students(7, 11, { SB14: "X" })], fails: [students(7, 10, { SB14: "X" })] },
  "SB15-continuing-share": { passes: [students(5, 10, { SB15: "3" })], fails: [students(5, 9, { SB15: "3" })] },
  "SB15-unknown-share": { passes: [students(1, 10, { SB15: "X" })], fails: [students(1, 9, { SB15: "X" })] },
  "SB22-unknown-share": { passes: [students(4, 9, { SB22: "X" })], fails: [students(5, 10, { SB22: "X" })] },
  "SB22-not-applicable-share": { passes: [students(4, 9, { SB22: "Y" })], fails: [students(5, 10, { SB22: "Y" })] },
  "SB22-all-good-standing": { passes: [students(1, 50, { SB22: "4" })], fails: [students(0, 50, {})] },
  "SB26-participant-share": { passes: [students(7, 201, { SB26: "J" })], fails: [students(7, 200, { SB26: "J" })] },
  "SB29-reported-share": { passes: [students(3, 20, NO_ETHNICITY)], fails: [students(3, 19, NO_ETHNICITY)] },
  "SB33-all-unknown": {
    passes: [students(9, 10, { SB33: "XX" }, { SB33: "XY" })],
    fails: [students(10, 10, { SB33: "XX" }), { SB33: "XX", CB04: "N" }],
  },
  "SB34-missing-share": {
    passes: [students(8, 10, { SB34: "XXXXXXXX" }), { SB34: "XXXXXXXX", GI03: "233" }],
    fails: [students(9, 11, { SB34: "XXXXXXXX" }), { SB34: "XXXXXXXX", CB04: "N" }],
  },
};
