import { expect, test } from "vitest";
import { describeState } from "./describe-state";

const part = (more = {}) => ({ name: "Cypress", verdict: "accepted", replacedBy: null, certified: null, ...more });
const at = (stage, more = {}) => part({ certified: { stage }, ...more });
const stateOf = (reader, parts, verdict = "accepted") => describeState({ parts, waivers: [] }, verdict, reader);

test.each([
  ["sender", at("returned"), "Returned", "You can send a corrected version, or explain and certify this one again."],
  ["state", at("returned", { verdict: "rejected" }), "Returned", "The college can send a corrected version."],
  ["sender", at("returned", { closedReason: "Closed." }), "Returned", "you need an extension"],
  ["state", at("certified"), "Certified", "Approve this version"],
  ["sender", at("certified"), "Certified", "A new upload would void this certification."],
  ["sender", at("lapsed", { replacedBy: { name: "Version 2" } }), "Certification lapsed", "Version 2 has been sent"],
  ["state", part(), undefined, "The college has yet to certify it"],
  ["college", part(), undefined, "Your district must certify it."],
])("the banner speaks to the %s (%#)", (reader, one, title, next) => {
  const state = stateOf(reader, [one]);
  expect([state.title, state.next]).toEqual([title, expect.stringContaining(next)]);
});

test("one returned college is not hidden by another's approval", () => {
  expect(stateOf("sender", [at("approved"), at("returned", { name: "Fullerton" })]).title).toBe(
    "Returned for Fullerton",
  );
});
