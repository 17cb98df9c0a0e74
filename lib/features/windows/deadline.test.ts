import { expect, test } from "vitest";
import { addDays, columnOfDay, dayAt, daysBetween } from "@/lib/shared/days";
import { deadlineOf } from "./deadline";

test.each([
  ["2027-02-01T07:59:59Z", "2027-01-31"],
  ["2027-02-01T08:00:00Z", "2027-02-01"],
  ["2027-07-01T06:59:59Z", "2027-06-30"],
  ["2027-07-01T07:00:00Z", "2027-07-01"],
])("%s falls on %s in Pacific time", (moment, day) => {
  expect(dayAt(new Date(moment))).toBe(day);
});

test("days are counted across a change of the clocks", () => {
  expect(addDays("2027-03-13", 2)).toBe("2027-03-15");
  expect(daysBetween("2026-11-02", "2026-10-31")).toBe(-2);
});

const dates = { opensOn: "2027-01-04", dueOn: "2027-01-31" };

test.each([
  ["draft", [], "2027-01-10", "This window has not been opened yet."],
  ["draft", ["2027-02-10"], "2027-01-10", "This window has not been opened yet."],
  ["open", [], "2027-01-03", "This window opens on Jan 4, 2027."],
  ["open", [], "2027-01-04", null],
  ["open", [], "2027-06-01", null],
  ["closed", [], "2027-01-10", "This window is closed. Ask the state office for an extension."],
  ["closed", ["2027-02-10"], "2027-02-10", null],
  ["closed", ["2027-02-10", "2027-02-20"], "2027-02-15", null],
  ["closed", ["2027-02-10"], "2027-02-11", expect.stringContaining("your extension ended on Feb 10, 2027")],
] as const)("%s, extended to %j, on %s", (status, extensions, day, reason) => {
  expect(deadlineOf({ ...dates, status }, extensions.map(columnOfDay), day).closedReason).toEqual(reason);
});

test("an extension moves the due date later, never earlier", () => {
  const window = { ...dates, status: "open" } as const;
  expect(deadlineOf(window, [null, columnOfDay("2027-02-10")], "2027-01-10")).toMatchObject({
    dueOn: "2027-02-10",
    extended: true,
  });
  expect(deadlineOf(window, [columnOfDay("2027-01-20")], "2027-01-10")).toMatchObject({
    dueOn: "2027-01-31",
    extended: false,
  });
});
