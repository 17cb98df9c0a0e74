import { expect, test } from "vitest";
import { checkSet, students } from "./testing/build-set";

const DROPPED = { SX04: "W", SX03: "8888" };
const UNDATED = [{ XF02: "999999", XF03: "999999" }];
const OTHER_COURSE = { CB00: "CCC000000002" };
const OTHER_STUDENT = { SB00: "D00009999" };

const approved = (row) => ({
  references: {
    MasterCourses: [
      {
        CONTROL_NUMBER: "CCC000000001",
        COLLEGE: "861",
        TOP_CODE: "150100",
        MAXIMUM_UNITS: "3",
        MINIMUM_UNITS: "3",
        ...row,
      },
    ],
  },
});
const acceptedIn = (...terms) => ({
  history: { find: async ({ people }) => people.map(() => terms.map((term) => ({ college: "861", term, row: {} }))) },
});

/** One college's public log of what the state refused: the record, a set like the one refused, and the edit that says so. */
const ERRORS = [
  ["CB", { CB24: "X" }, "CB24-refused-code"],
  ["CB", { CB: [{ CB00: "CCCOOO000001" }] }, "CB00-value"],
  ["CB", { CB11: "A" }, "CB11-refused-code"],
  ["CB", { CB22: "J", CB03: "200100" }, "CB22-refused-top-code"],
  ["CB", { CB27: "" }, "CB27-value"],
  ["CB", { settings: approved({ CONTROL_NUMBER: "CCC000000002" }) }, "CB00-in-master"],
  ["CB", { settings: approved({ TOP_CODE: "210500" }) }, "CB03-matches-master"],
  ["CB", { CB06: "0150", CB07: "0150", settings: approved() }, "CB06-matches-master"],
  ["SB", { SB11: "8XXXX", SB15: "1" }, "SB15-first-time-with-degree"],
  ["SB", { SB: [{}, {}] }, "duplicate-key"],
  ["SC", { SC09: "" }, "SC09-value"],
  ["SE", { SE05: "C", SE09: "Y" }, "SE09-care-needs-duration"],
  ["SE", { ...students(0, 4, {}, {}, "SE"), SX: [{}] }, "SE-not-enrolled-share"],
  ["SG", { SG15: "2" }, "SG15-refused-code"],
  ["SS", { SS09: "C", SS02: "000000" }, "SS09-plan-needs-major"],
  ["SS", { SS01: "D" }, "SS01-refused-code"],
  ["SS", { SS01: "X" }, "SS01-refused-code"],
  ["SS", { SS09: "" }, "SS09-value"],
  ["SS", { SS11: "00 0" }, "SS11-value"],
  ["SS", students(2, 7, { SS01: "M" }, {}, "SS"), "SS01-undecided-share"],
  ["SS", { SS: [OTHER_STUDENT] }, "SS-student-missing"],
  ["SV", { SV: [OTHER_STUDENT] }, "SV-student-missing"],
  ["SX", { SX: [{ CB00: "CCCOOO000001" }] }, "CB00-value"],
  ["SX", { ...DROPPED, SX01: "261010", SX02: "261007" }, "SX02-before-enrollment"],
  ["SX", { SX04: "I" }, "SX04-value"],
  ["SX", { SX04: "XX" }, "SX04-value"],
  ["SX", { SX04: "FW", SX03: "0000", SX02: "261006" }, "SX02-matches-grade"],
  ["SX", { ...DROPPED, SX04: "EW" }, "SX02-matches-grade"],
  ["SX", { XB01: "D", XB11: "888888", XF: UNDATED }, "SX-undated-sessions-share"],
  ["SX", { XB: [OTHER_COURSE] }, "SX-section-missing"],
  ["SX", { SX: [{ XB00: "001234" }] }, "SX-section-missing"],
  ["SX", { SX04: "D", SX03: "0000" }, "SX03-section-range"],
  ["SX", { SX04: "IC", SX03: "8888" }, "SX03-pending-grade"],
  ["XB", { XB11: "000000" }, "XB11-matches-method"],
  ["XF", { XF07: "00000" }, "XF07-above-zero"],
  ["XF", { XF01: "72", XF07: "99999" }, "XF07-refused-unknown-hours"],
  ["XE", { XE03: "12000" }, "XE03-at-most-full-time"],
  ["XE", { XE01: "3", EB: [{ EB00: "E00000002" }] }, "XE-employee-missing"],
  ["XE", { XE02: "050" }, "XE02-section-total"],
  ["XE", { XE: [OTHER_COURSE] }, "XE-section-missing"],
  ["XE", { XE: [{ XB00: "001234" }] }, "XE-section-missing"],
  ["EB", { EB07: "", EB09: "", EB11: "" }, "EB07-value"],
  ["EB", { EB07: "2", EB08: "P" }, "EB08-suits-faculty"],
  ["EB", { EB: [{}, { EB00: "E00000002" }] }, "EB-assignment-missing"],
  ["EJ", { EJ: [{}, {}] }, "duplicate-key"],
  ["EJ", { EJ: [{ EJ04: "428" }, { EJ04: "428", EJ01: "CN" }] }, "EJ04-weekly-total"],
  ["EJ", { EJ01: "SN", EB08: "T" }, "EJ01-suits-classification"],
  ["AA", { AA: [{}, {}] }, "duplicate-key"],
  ["SF", { SF03: "H", SF04: "99999" }, "SF04-budget-needed"],
  ["SF", { SF05: "D", SF06: "01" }, "SF06-dependent-household"],
  ["SF", { SB: [], settings: acceptedIn() }, "SF-student-missing"],
  ["FA", { SF01: "2" }, "FA-applicant-status"],
  ["FA", { SF: [OTHER_STUDENT] }, "FA-application-missing"],
];

/** The evidence leaves the boundaries of these open. */
const WARNINGS = [
  ["SB", { SB31: "José" }, "character-of-several-bytes"],
  ["SB", { SB15: "Y", SB11: "XXXXX" }, "SB15-special-admit-alone"],
  ["SF", { SF21: "GP", SF05: "I", SF09: "9999999" }, "SF09-income-needed"],
  ["FA", { settings: acceptedIn("263") }, "FA-not-reported-in-term"],
];

test.each([...ERRORS.map((row) => ["error", ...row]), ...WARNINGS.map((row) => ["warning", ...row])])(
  "what the state refused is an %s: %s with %j",
  async (severity, record, changes, edit) => {
    const { findings } = await checkSet(record, changes);
    expect(findings).toContainEqual(expect.objectContaining({ edit, record, severity }));
  },
);

test("a record's turn comes after those of the records that it waits for, whatever the order of the files", async () => {
  const { colleges } = await checkSet("XF", { XB01: "D", XB11: "888888" });
  const measure = (id) => colleges[0].quality.find(({ edit }) => edit === id);
  expect(measure("SX-undated-sessions-share")).toMatchObject({ count: 0, total: 1 });
  expect(measure("SB15-continuing-share")).toMatchObject({ count: 1, total: 1 });
});
