import { expect, test } from "vitest";
import { describeError, maskIdentifiers } from "./redact";

const logged = (fields) => JSON.parse(maskIdentifiers(JSON.stringify(fields)));

test.each([
  ["student 123456789 failed", "student [masked] failed"],
  ["123-45-6789", "[masked]"],
  ["123 45 6789", "[masked]"],
  ["123.45.6789", "[masked]"],
  ["roster_123_45_6789.csv", "roster_[masked].csv"],
  ["123–45–6789", "[masked]"],
  ["SB861267DOE123456789S", "SB861267DOE[masked]S"],
  ["SX861267123456789ENGL", "SX[masked]ENGL"],
  ['\u0001123456789 "quoted"', '\u0001[masked] "quoted"'],
  ["\\u1234567890", "\\u[masked]"],
])("masks %j", (text, masked) => {
  expect(logged({ msg: text })).toEqual({ msg: masked });
});

test("keeps counts, times and ids", () => {
  const fields = { bytes: 1234567890, time: "2026-08-24T10:00:00.000Z", id: "12345678-1234-4234-8234-123456789012" };
  expect(logged(fields)).toEqual(fields);
});

test("drops the row that PostgreSQL quotes, in a cause too", () => {
  const cause = Object.assign(new Error("bad row"), { code: "22P04", where: "COPY Record: DOE, JANE", detail: "DOE" });
  const described = describeError(new Error("could not store", { cause }));
  expect(described).toMatchObject({ message: "could not store", cause: { message: "bad row", code: "22P04" } });
  expect(JSON.stringify(described)).not.toContain("DOE");
});
