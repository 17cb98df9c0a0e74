import { expect, test } from "vitest";
import { SUPPRESS } from "../suppress";
import { summarizeWabers } from "./summarize-wabers";

const PARTICIPANT = { college: "080", rejected: false, reportable: "True", exclusion: "", ethnicity: "", sex: "F" };
const atLevel = (entryLevel, gains, others) => [
  { ...PARTICIPANT, entryLevel, levelGain: "True", count: gains },
  { ...PARTICIPANT, entryLevel, levelGain: "False", count: others },
];

test("the state's summary hides small groups, few gains, and what would give them away", () => {
  const tallies = [
    ...atLevel("ABE 1", 2, 3),
    ...atLevel("ABE 2", 12, 14),
    ...atLevel("ABE 3", 4, 40),
    ...atLevel("ABE 4", 30, 50),
    { ...PARTICIPANT, reportable: "False", count: 25 },
    { ...PARTICIPANT, rejected: true, count: 1 },
  ];
  expect(summarizeWabers(tallies, SUPPRESS)).toMatchObject({
    participants: 155,
    gains: 48,
    leftOut: { total: 26, rejected: null, notReportable: null, excluded: 0 },
    byEntryLevel: [
      { code: "ABE 1", participants: null, gains: null },
      { code: "ABE 2", participants: null, gains: null },
      { code: "ABE 3", participants: 44, gains: null },
      { code: "ABE 4", participants: 80, gains: 30 },
    ],
  });
});
