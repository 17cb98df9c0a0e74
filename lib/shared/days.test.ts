import { afterEach, expect, test, vi } from "vitest";
import { formatDate, formatDateTime } from "./days";

afterEach(() => vi.unstubAllGlobals());

test("a calendar day stays that day, and a moment is given in Pacific time", () => {
  expect(formatDate("2026-08-24")).toBe("Aug 24, 2026");
  expect(formatDate("2026-08-24T03:05:00Z")).toBe("Aug 23, 2026");
  expect(formatDateTime("2026-08-24T03:05:00Z")).toBe("Aug 23, 2026, 8:05 PM PDT");
});

test("days are right on a Node built with small ICU, which writes every locale as en-US", async () => {
  class EnglishOnly extends Intl.DateTimeFormat {
    constructor(_, options) {
      super("en-US", options);
    }
  }
  vi.stubGlobal("Intl", { DateTimeFormat: EnglishOnly });
  vi.resetModules();
  const { dayAt } = await import("./days");
  expect(dayAt(new Date("2027-01-05T07:59:00Z"))).toBe("2027-01-04");
  expect(dayAt(new Date("2027-01-05T08:00:00Z"))).toBe("2027-01-05");
});
