import fc from "fast-check";
import { expect, test } from "vitest";
import { california } from "@/lib/states/california";
import { buildSet, line, textFile } from "@/lib/states/california/testing/build-set";
import { validate } from "../testing/shipped";

const SSN = "573914826";
const ABOUT_PEOPLE = california.recordTypes.filter(({ person }) => person).map(({ code }) => code);
const ids = { SB00: SSN, EB00: SSN };

/** Everything that would be stored or shown of a set whose file of one type holds these lines. */
async function keptOf(record, lines, changes = {}) {
  const files = [...buildSet(record, { ...ids, ...changes, [record]: [] }), textFile("lines.txt", lines)];
  const kept = [];
  const records = (batch) => void kept.push(...batch.map(({ person, ...rest }) => rest));
  const summary = await validate(files, {}, { records });
  return [...kept, summary];
}

const leaks = (kept) =>
  kept.map((part) => JSON.stringify(part)).flatMap((text) => text.match(new RegExp(`.{0,60}${SSN}.{0,20}`)) ?? []);

test("a stored line and its label keep the last four of the id", async () => {
  const [student] = (await keptOf("SB", [line("SB", { ...ids, SB31: "Ana", SB32: "Rivera" })])).filter(
    ({ record }) => record === "SB",
  );
  expect(student.label).toBe("Rivera, Ana (*****4826)");
  expect(student.text).toMatch(/^SB861267 {3}\*{5}4826C20000115/);
});

test.each(ABOUT_PEOPLE)("no damage to a %s line leaves its id in clear", async (record) => {
  const whole = line(record, {
    ...ids,
    GI03: /^(EB|EJ)$/.test(record) ? "269" : /^(SN|SP|SL|AA|SF|FA)$/.test(record) ? "260" : "267",
  });
  const damage = fc.tuple(
    fc.nat(Math.min(whole.length, 60)),
    fc.nat(12),
    fc.constantFrom("", " ", "   ", "0", "\t", "é", "0".repeat(11), " ".repeat(9), " ".repeat(12), whole),
  );
  const lines = fc
    .sample(damage, { seed: 1, numRuns: 500 })
    .map(([at, cut, put]) => whole.slice(0, at) + put + whole.slice(at + cut));
  expect(leaks(await keptOf(record, [whole, ...lines]))).toEqual([]);
});

test.each(["SB31", "SB32", "SB35", "SB38", "SB29"])("an id typed into %s is hidden too", async (element) => {
  expect(leaks(await keptOf("SB", [line("SB", { ...ids, [element]: SSN })]))).toEqual([]);
});

test("no message gives a sensitive value away", async () => {
  const [student] = (await keptOf("SB", [line("SB", { ...ids, SB36: "Q", SB37: "x" })])).filter(
    ({ record }) => record === "SB",
  );
  expect(student.findings.map(({ message }) => message)).toEqual([
    "The transgender status (SB36) is not valid. It must be 0, 1, 2 or X.",
    "The sexual orientation (SB37) is not valid. It is in lower case, and codes are upper case.",
  ]);
});
