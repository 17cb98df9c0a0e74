import { expect, test } from "vitest";
import { Random } from "@/lib/states/synthetic/random";
import { california } from ".";
import { checkSet } from "./testing/build-set";

const PUNCTUATION = "?#*!$%&/.,;:_~()-+";
const types = california.recordTypes.filter(({ format }) => format === "fixed");
const isLive = ({ unused, until }) => !unused && !until;

test.each(types.map((type, seed) => [type.code, type, seed]))(
  "junk in any element of %s but free text gets a finding",
  async (code, { elements }, seed) => {
    const random = new Random(seed);
    // The record code comes first. With junk there, the line is no record of this type.
    const tried = elements
      .slice(1)
      .filter((element) => isLive(element) && (!element.freeText || element.protection === "identifier"))
      .flatMap(({ id, width }) =>
        [1, width, random.between(1, width)].map((length) => ({
          [id]: Array.from({ length }, () => random.pick(PUNCTUATION)).join(""),
        })),
      );
    const { findings } = await checkSet(code, { [code]: [...tried.map(() => ({})), ...tried] });
    const isNoticed = (change, at) =>
      findings.some(
        ({ record, line, edit, elements }) =>
          record === code &&
          line === tried.length + at + 1 &&
          !edit.startsWith("duplicate") &&
          elements.includes(Object.keys(change)[0]),
      );
    expect(tried.filter((change, at) => !isNoticed(change, at))).toEqual([]);
  },
);

test.each(types.map((type) => [type.code, type]))(
  "a %s record of blanks gets a finding, and at most one warning",
  async (code, { elements, key, person = [] }) => {
    const isKept = ({ id, required }) =>
      (/^GI\d\d$/.test(id) && id !== "GI92") || person.includes(id) || (required && key.includes(id));
    const blanks = Object.fromEntries(elements.filter((element) => !isKept(element)).map(({ id }) => [id, ""]));
    const { findings } = await checkSet(code, { [code]: [blanks] });
    const own = findings.filter(({ record, line }) => record === code && line === 1);
    expect(own.length).toBeGreaterThan(0);
    expect(own.filter(({ severity }) => severity === "warning").length).toBeLessThanOrEqual(1);
  },
);

test.each([
  ["CB", { CB24: "X" }, "CB24-refused-code"],
  ["XB", { XB02: "" }, "XB02-census-needed"],
  ["CB", { CB10: "n" }, "CB10-value"],
  ["CB", { CB10: "?" }, "CB10-unusual"],
  ["SD", { SD01: "S" }, "SD01-value"],
])("%s with %j has one finding, %s", async (code, changes, edit) => {
  const { findings } = await checkSet(code, changes);
  expect(findings.filter(({ line }) => line !== null)).toMatchObject([{ edit }]);
});
