import { expect, test } from "vitest";
import { describeCarryOver, planVersion } from "./plan-version";

const file = (code, required, state) => ({ code, name: code, required, state, read: 0, rejected: 0 });
const term = [file("SB", true, "in"), file("SX", true, "in"), file("SG", false, "in"), file("SD", false, "not sent")];
const fates = (choices) =>
  Object.fromEntries(
    planVersion(term, { nothingToReport: [], kept: [], ...choices }).map(({ code, fate }) => [code, fate]),
  );

test("a replacement keeps the other files", () => {
  expect(fates({ chosen: new Set(["SX"]), kept: ["SB", "SX", "SG"] })).toEqual({ SB: "kept", SX: "new", SG: "kept" });
});

test("a fresh set shows what it lacks and what it drops", () => {
  expect(fates({ chosen: new Set(["SX"]), nothingToReport: ["SD"] })).toEqual({
    SB: "missing",
    SX: "new",
    SG: "left out",
    SD: "nothing to report",
  });
});

test.each([
  [["SB", "SX", "SG"], "Kept from version 2: SB, SG."],
  [["SB"], "Kept from version 2: SB. In version 2, and left out now: SG."],
])("keeping %j is told in words", (kept, words) => {
  expect(describeCarryOver(planVersion(term, { chosen: new Set(["SX"]), nothingToReport: [], kept }), 2)).toBe(words);
});
