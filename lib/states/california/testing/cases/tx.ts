import { type Cases, value } from "./model";

const WITH_SESSIONS = { XF: [{}], XE: [{}] };

export const tx: Cases = {
  ...value("TX01", ["SB"], ["sb", ""]),
  ...value("TX02", ["00000001"], ["1", ""]),
  ...Object.assign({}, ...["TX07", "TX12", "TX17"].map((id) => value(id, ["555", ""], ["(55"]))),
  ...Object.assign({}, ...["TX08", "TX13", "TX18"].map((id) => value(id, ["5550100", ""], ["555-010"]))),
  "TX02-matches-count": {
    passes: [
      { TX: [{ TX01: "SB", GI01: "860" }, { TX02: "00000002" }] },
      { ...WITH_SESSIONS, TX01: "XB", TX02: "00000003" },
      { TX01: "SG", TX02: "00000000" },
    ],
    fails: [{ TX01: "SB", TX02: "00001200" }, { ...WITH_SESSIONS, TX01: "XB" }, { TX01: "SG" }],
    says: "counts 1,200 records for SB, but the set holds 1",
  },
};
