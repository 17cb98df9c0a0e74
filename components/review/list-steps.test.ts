import { expect, test, vi } from "vitest";
import { listSteps } from "./list-steps";

const part = (facts = {}) => ({ dueOn: "2027-01-11", closedReason: null, replacedBy: null, certified: null, ...facts });
const signed = (decision, facts = {}) =>
  part({ certified: { certifiedAt: "2026-12-21T20:00:00Z", decision }, ...facts });
const replacedBy = { id: "2", name: "Version 2" };
const createdAt = "2026-12-20T20:00:00Z";
const CERTIFIED = "Certified on Dec 21, 2026";

vi.setSystemTime("2026-12-22T20:00:00Z");

test.each([
  ["rejected", [part()], "Once accepted, by Jan 11, 2027", "Follows certification"],
  ["partly_accepted", [part()], "Ready to certify, by Jan 11, 2027", "Follows certification"],
  ["accepted", [part({ dueOn: "2026-12-22" })], "Ready to certify, by Dec 22, 2026", "Follows certification"],
  [
    "accepted",
    [part({ dueOn: "2026-12-21" })],
    "Ready to certify. It was due on Dec 21, 2026",
    "Follows certification",
  ],
  ["accepted", [part({ closedReason: "Closed." })], "The window is closed", "Follows certification"],
  ["accepted", [part({ replacedBy })], "A newer version has replaced this one", "Follows certification"],
  ["accepted", [signed(null)], CERTIFIED, "Awaiting a decision"],
  ["accepted", [signed(null, { replacedBy })], CERTIFIED, "Follows certification"],
  ["accepted", [signed("returned")], CERTIFIED, "Returned"],
  ["accepted", [signed("approved"), signed(null)], CERTIFIED, "Awaiting a decision for 1 of 2"],
  ["accepted", [signed("approved"), part({ replacedBy })], "Certified for 1 of 2", "Approved for 1 of 2"],
])("%s, case %#", (verdict, parts, certify, review) => {
  const steps = listSteps({ createdAt, whole: true }, verdict, parts);
  expect(steps.slice(2).map(({ detail }) => detail)).toEqual([certify, review]);
});

test("a college is not asked to certify what its district sent", () => {
  expect(listSteps({ createdAt, whole: false }, "accepted", [part()])[2].detail).toBe(
    "Your district certifies, by Jan 11, 2027",
  );
});
