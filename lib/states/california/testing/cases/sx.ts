import { students } from "../build-set";
import { type Cases, studentMissing, value } from "./model";

const WITHDREW = { SX04: "W", SX03: "8888" };
const grades = (list: string, more = {}) => list.split(" ").map((SX04) => ({ SX04, ...more }));
const methods = (list: string, more = {}) => [...list].map((XB01) => ({ XB01, ...more }));
const VARIABLE_UNITS = { XB06: "0100", XB05: "0300" };

export const sx: Cases = {
  ...value("SX01", ["260824", "240229"], ["260229", "082426", "888888", ""]),
  ...value("SX02", ["261015", "888888"], ["999999", "261131", "000000", ""]),
  ...value("SX03", ["0000", "7500", "8888", "9999"], ["7501", "3.00", "300", ""]),
  "SX04-value": {
    passes: [
      ...grades("A+ B- C+ D- F P NP FW IA+ IC ID- IF IPP INP IP RD SP UG UD W MW DR"),
      { SX04: "EW", GI03: "185" },
      { SX04: "XX", GI03: "103" },
    ],
    fails: [
      { SX04: "EW", GI03: "183" },
      { SX04: "XX", GI03: "105" },
      ...grades("C- IC- I F+ E IW CR a"),
      { SX04: " A" },
      { SX04: "" },
    ],
    says: "valid only from term 185",
  },
  ...value("SX05", ["00000", "20000", "88888", "99999"], ["20001", "054.0", ""]),
  ...value("SX06", ["0", "1", "2"], ["3", "Y", ""]),
  ...value("SX07", ["0", "1", ""], ["2", "Y"]),

  ...studentMissing("SX"),
  "SX-course-missing": { passes: [{}, { CB: [{ CB01: "ENGL100H" }] }], fails: [{ CB: [{ CB00: "CCC000000002" }] }] },
  "SX-section-missing": {
    passes: [{}, { XB: [{ CB01: "ENGL100H" }] }, { SX: [{ CB00: "CCC000000002" }] }],
    fails: [{ SX: [{ XB00: "000999" }] }, { XB: [{ CB00: "CCC000000002" }] }],
    says: "no section 000999 of ENGL100",
  },

  "SX02-before-enrollment": {
    passes: [{ SX02: "260825" }, { SX02: "260824" }, { SX01: "991201", SX02: "000105" }],
    fails: [{ SX02: "260823" }, { SX01: "000105", SX02: "991201" }],
    says: "Aug 23, 2026, is before the enrollment date, Aug 24, 2026",
  },
  "SX02-same-day": { passes: [{ SX02: "260825" }], fails: [{ SX02: "260824" }] },
  "SX02-matches-grade": {
    passes: [...grades("W DR MW EW", { SX02: "261015" }), ...grades("A FW")],
    fails: [...grades("W DR MW EW"), ...grades("A FW UG", { SX02: "261015" })],
  },
  "SX02-before-census": {
    passes: [{ ...WITHDREW, SX02: "260908" }, ...methods("PILO", { ...WITHDREW, SX02: "260907" })],
    fails: methods("WD", { ...WITHDREW, SX02: "260907" }),
    says: "The drop date, Sep 7, 2026, is before first census for ENGL100 section 000123, Sep 8, 2026.",
  },
  "SX03-grade-without-units": {
    passes: [...grades("UG UD SP W MW EW DR", { SX03: "8888" }), { SX04: "FW", SX03: "0000" }],
    fails: grades("UG UD SP W MW EW DR", { SX03: "0000" }),
  },
  "SX03-passing-grade": {
    passes: [
      ...["0001", "7500"].map((SX03) => ({ GI03: "153", SX03 })),
      { GI03: "153", SX03: "8888", CB04: "N" },
      { GI03: "155", SX03: "0000" },
    ],
    fails: ["0000", "8888", "9999"].map((SX03) => ({ GI03: "153", SX03 })),
    says: "units earned is 0.00",
  },
  "SX03-section-range": {
    passes: [
      { GI03: "153", SX03: "0200" },
      ...["0100", "0300"].map((SX03) => ({ ...VARIABLE_UNITS, SX03 })),
      { SX03: "8888", CB04: "N" },
      { SX03: "0400", XB: [{ CB01: "OTHER" }, { XB05: "0400" }] },
    ],
    fails: [
      ...["0099", "0301", "8888", "9999"].map((SX03) => ({ ...VARIABLE_UNITS, SX03 })),
      ...grades("B+ D- P", { SX03: "0000", CB04: "C" }),
      { GI03: "155", SX03: "0200" },
      { SX03: "0400", XB: [{ CB01: "OTHER", XB05: "0400" }, {}] },
    ],
    says: "units earned is 0.99, but ENGL100 section 000123 carries 1.00 to 3.00 units",
  },
  "SX03-noncredit": {
    passes: [
      { CB04: "N", SX03: "8888" },
      { CB04: "N", SX04: "NP", SX03: "0000" },
    ],
    fails: grades("A C+ P", { CB04: "N", SX03: "0000" }),
  },
  "SX03-failing-grade": {
    passes: [...grades("F FW NP", { SX03: "0000" }), { SX04: "NP", SX03: "8888", CB04: "N" }],
    fails: [...grades("F FW NP"), { SX04: "F", SX03: "8888" }],
  },
  "SX03-pending-grade": {
    passes: [...grades("IB IP RD", { SX03: "9999" }), { SX04: "IP", SX03: "8888", CB04: "N" }],
    fails: grades("IB+ IF IPP INP IP RD", { SX03: "0000" }),
  },
  "SX04-noncredit-grade": { passes: [...grades("UG SP", { CB04: "N" }), { SX04: "UD" }], fails: grades("UG SP") },
  "SX05-census-section": {
    passes: [...methods("WDIL"), ...methods("PO", { SX05: "00100" })],
    fails: [...methods("WDIL", { SX05: "00100" }), { SX05: "99999" }],
  },
  "SX05-positive-attendance": {
    passes: [...methods("PE", { SX05: "00000" }), { XB01: "O" }],
    fails: [...methods("PE"), { XB01: "P", SX05: "99999" }],
  },
  "SX06-dropped": {
    passes: [
      { SX04: "DR", SX06: "0" },
      { SX04: "DR", SX06: "2" },
      { SX04: "W", SX06: "1" },
    ],
    fails: [{ SX04: "DR", SX06: "1" }],
  },
  "SX06-extension-college": {
    passes: ["281", "661", "682", "771", "841", "981"].map((GI01) => ({ GI01, SX06: "2", GI03: "265" })),
    fails: ["861", "681"].map((GI01) => ({ GI01, SX06: "2", GI03: "265" })),
  },
  "SX06-extension-term": {
    passes: ["261", "262", "265", "266"].map((GI03) => ({ GI03, SX06: "2", GI01: "841" })),
    fails: ["263", "264", "267", "268"].map((GI03) => ({ GI03, SX06: "2", GI01: "841" })),
  },
  "SX06-unfunded-section": {
    passes: [{ XB01: "O", SX06: "0" }, { SX06: "1" }, { XB01: "O", SX06: "", GI03: "113" }],
    fails: [
      { XB01: "O", SX06: "1" },
      { XB01: "O", SX06: "2" },
    ],
  },
  "SX06-nonresident": {
    passes: [{ SX06: "1" }, { SX06: "0", SB09: "600NV" }],
    fails: ["600NV", "8XXXX", "XXXXX"].map((SB09) => ({ SX06: "1", SB09 })),
    says: "600NV",
  },

  "SX04-no-letter-grades": {
    passes: [
      ...["B+", "F", "W"].map((SX04) => students(1, 9, { SX04 }, { SX04: "P" }, "SX")),
      { SX04: "UG", CB04: "N" },
    ],
    fails: [students(1, 9, { SX04: "FW" }, { SX04: "P" }, "SX")],
  },
  "SX04-delayed-share": {
    passes: [students(1, 40, { SX04: "RD" }, {}, "SX"), ...["261", "265"].map((GI03) => ({ GI03, SX04: "RD" }))],
    fails: [students(1, 39, { SX04: "RD" }, {}, "SX"), { GI03: "266", SX04: "RD" }],
    says: "1 of 39",
  },
  "SX01-inactive-at-census-share": {
    passes: [students(2, 4, { SX01: "260909" }, {}, "SX"), { SX01: "260908" }],
    fails: [students(2, 3, { SX01: "260909" }, {}, "SX")],
  },
};
