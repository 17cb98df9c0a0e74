import { idOf, students } from "../build-set";
import { TOP_CODES } from "./courses";
import { type Cases, studentMissing, unusual, value } from "./model";

const BEFORE_175 = { GI03: "173", SD03: "L" };
const inEops = (enrolled: number, total: number) => {
  const ids = Array.from({ length: total }, (_, index) => ({ SB00: idOf(index) }));
  return { SB: ids, SE: ids, SX: ids.slice(0, enrolled) };
};

export const services: Cases = {
  ...Object.assign({}, ...["SC", "CW", "SD", "SE", "SG", "SS", "SV", "SY", "SA", "VR", "SI"].map(studentMissing)),

  ...value("SC14", ["20260901", "20260999", "99999999"], ["09012026"]),
  ...value("SC15", ["88888888", ""], ["20260931"]),
  "SC13-known-top-code": { passes: [{ ...TOP_CODES, SC13: "150100" }], fails: [{ ...TOP_CODES, SC13: "999900" }] },

  ...value("SD01", ["U", "Q"], ["u"]),
  "SD01-unusual": { passes: [{ SD01: "A" }, { SD01: "S", GI03: "173" }], fails: [{ SD01: "S" }, { SD01: "Q" }] },
  "SD04-value": {
    passes: [
      { ...BEFORE_175, SD04: "499" },
      { GI03: "175", SD04: "ABC" },
    ],
    fails: ["500", "1", ""].map((SD04) => ({ ...BEFORE_175, SD04 })),
  },
  "SD04-no-secondary-disability": {
    passes: [
      { ...BEFORE_175, SD03: "N" },
      { ...BEFORE_175, SD04: "004" },
      { GI03: "175", SD03: "N", SD04: "004" },
    ],
    fails: [{ ...BEFORE_175, SD03: "N", SD04: "001" }],
  },

  "SE09-care-needs-duration": {
    passes: [
      { SE09: "Y", SE05: "N" },
      { SE09: "1", SE05: "C" },
    ],
    fails: [{ SE09: "Y", SE05: "C" }],
  },
  "SE-not-enrolled-share": { passes: [inEops(22, 25), { CB04: "N" }], fails: [inEops(21, 24)] },

  ...Object.assign(
    {},
    ...["SG05", "SG06", "SG07", "SG08", "SG10", "SG11", "SG13", "SG25"].map((id) => value(id, ["Y", "9"], ["y"])),
  ),
  ...value("SG12", ["YYYYY", "12345"], ["yyyyy"]),
  "SG14-value": {
    passes: [...["1S", "8A", "4N", "NN"].map((SG14) => ({ SG14 })), { SG14: "", GI03: "183" }],
    fails: [...["NS", "NA", "9S", "1X", "1", ""].map((SG14) => ({ SG14 })), { SG14: "", GI03: "185" }],
  },
  ...value("SG15", ["X", "0"], ["x"]),
  ...unusual("SG15", ["1", "0"], ["2"]),
  "SG22-value": {
    passes: [
      ...["0", "1", "3", "4", "Y"].map((SG22) => ({ SG22 })),
      { SG22: "2", GI03: "233" },
      { SG22: "", GI03: "223" },
    ],
    fails: [{ SG22: "2", GI03: "235" }, { SG22: "5" }, { SG22: "", GI03: "225" }],
  },
  ...value("SG29", ["X", "2"], ["x"]),
  "SG11-needs-foster-youth": { passes: [{ SG11: "1", SG03: "1" }, { SG03: "0" }], fails: [{ SG11: "1", SG03: "0" }] },
  "SG22-all-or-none": {
    passes: [students(3, 3, { SG22: "Y" }, {}, "SG"), students(0, 3, {}, {}, "SG")],
    fails: [students(1, 3, { SG22: "Y" }, {}, "SG"), students(2, 3, { SG22: "Y" }, {}, "SG")],
  },

  ...value("SS01", ["A", "M"], ["m"]),
  ...unusual("SS01", ["A"], ["D", "X"]),
  ...value("SS09", ["C", "A"], ["c"]),
  "SS09-plan-needs-major": {
    passes: [{ SS09: "C", SS02: "150100" }, { SS09: "A" }],
    fails: [{ SS09: "C" }, { SS09: "C", SS02: "000000" }],
  },
  "SS01-undecided-share": {
    passes: [students(1, 4, { SS01: "M" }, { SS01: "A" }, "SS")],
    fails: [students(2, 7, { SS01: "M" }, { SS01: "A" }, "SS")],
  },

  ...value("SV04", ["P", "N"], ["p"]),
  ...value("SV09", ["M", "N"], ["m"]),
  ...value("SY01", ["260901"], ["260001"]),
  ...value("SY02", ["Z", "Q"], ["a"]),
  ...value("SY04", ["P", "B+"], ["p"]),
  ...value("SA05", ["260901"], ["2609"]),
  ...value("SB00-OLD", ["123456789"], [""]),
  ...value("SB01-OLD", ["S", "C"], ["X"]),
  "SI-impossible-ssn": {
    passes: [{ SB00: "740010022", SB01: "S", "SB00-OLD": "900010022", "SB01-OLD": "S" }, { SB00: "900010022" }],
    fails: ["900010022", "740000022", "D00000001"].map((SB00) => ({ SI: [{ SB00, SB01: "S" }] })),
    says: "*****0022",
  },
};
