import { expect, test } from "vitest";
import { calendar, yrqOfDay } from "./calendar";
import { normalizeBit, normalizeDate, normalizeNumber, padDigits } from "./cells";

test.each([
  "1996-09-05",
  "9/5/1996",
  "09-05-1996",
  "9/5/96",
  "1996/9/5",
  "19960905",
  "5-Sep-96",
  "September 5, 1996",
  "9/5/1996 0:00",
  "1996-09-05T00:00:00.000Z",
])("%s is a date", (cell) => expect(normalizeDate(cell)).toBe("1996-09-05"));

test.each(["15/9/1996", "2/30/2000", "35323", "5-Foo-96", "soon"])("%s is left for the field check to name", (cell) => {
  expect(normalizeDate(cell)).toBe(cell);
});

test.each([
  ["12.50", 1, "12.5"],
  ["11.899999999999999", 1, "11.9"],
  ["11,9", 1, "11.9"],
  ["1,200.5", 2, "1200.5"],
  ["1,200", 3, "1.2"],
  [".5", 2, "0.5"],
  ["007", 0, "7"],
  ["11.95", 1, "11.95"],
  ["1e3", 0, "1e3"],
])("the number %s at scale %i is %s", (cell, scale, expected) => expect(normalizeNumber(cell, scale)).toBe(expected));

test("bits and lost zeros", () => {
  expect(["TRUE", "yes", "1", "-1", "False", "NO", "0", "2"].map(normalizeBit)).toEqual([
    "True",
    "True",
    "True",
    "True",
    "False",
    "False",
    "False",
    "2",
  ]);
  expect(["80", "80.0", "a b", "0800"].map((cell) => padDigits(cell, 3))).toEqual(["080", "080", "AB", "0800"]);
});

test("the calendar", () => {
  expect(["C671", "C673", "9903", "D012"].map(calendar.describe)).toEqual([
    "Summer 2026",
    "Winter 2027",
    "Winter 2000",
    "Fall 2030",
  ]);
  expect([calendar.addYears("C012", -1), calendar.addYears("9904", 1)]).toEqual(["B902", "A014"]);
  expect(["C675", "C682", "267", "8902"].filter(calendar.isTerm)).toEqual([]);
  expect(["2026-06-30", "2026-07-01", "2026-09-15", "2027-01-01"].map(yrqOfDay)).toEqual([
    "C564",
    "C671",
    "C672",
    "C673",
  ]);
  expect([calendar.ageDate("C672", "wa-student"), calendar.ageDate("C672", "wa-wabers")]).toEqual([
    "2026-09-15",
    "2027-06-30",
  ]);
});
