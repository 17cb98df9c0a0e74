import { expect, test } from "vitest";
import { textFile } from "@/lib/states/california/testing/build-set";
import { Random } from "@/lib/states/synthetic/random";
import { cleanSet, put, read, readers, shifted, SLIPS, validLine } from "./testing/faulty-lines";
import { checkFiles } from "./testing/shipped";

const readerOf = (line) => readers.find(({ type }) => line.startsWith(type.code));
const checkedElements = ({ type, checks }) => type.elements.filter((_, slot) => slot > 2 && checks[slot]);
const valueIn = (line, { start, width }) => line.slice(start, start + width).trimEnd();

/** The findings of records, when one line of a set is replaced. */
async function findingsWith(set, file, at, text) {
  const files = set.map(({ name, lines }) => textFile(name, name === file.name ? lines.with(at, text) : lines));
  return (await checkFiles(files)).findings.filter(({ line }) => line !== null);
}

test("unrelated faults on a line are never called a shift", () => {
  const random = new Random(1);
  const called = readers.flatMap((reader) =>
    Array.from({ length: 300 }, () => {
      let line = validLine(reader, random);
      for (let faults = random.between(1, 5); faults > 0; faults--) {
        const element = random.pick(checkedElements(reader));
        line = put(line, element, random.pick(SLIPS)(valueIn(line, element)).slice(0, element.width));
      }
      return random.chance(0.5) ? line : line.trimEnd();
    }).filter((line) => read(reader, line).damage?.edit.id === "columns-shifted"),
  );
  expect(called).toEqual([]);
});

test("a shifted line of any record type has at most two faults to report", () => {
  const random = new Random(2);
  const noisy = readers.flatMap((reader) =>
    Array.from({ length: 300 }, () => shifted(validLine(reader, random), reader.type, random)).filter((line) => {
      const { damage, errors, warnings } = read(reader, line);
      return !damage && errors.length + warnings.length > 2;
    }),
  );
  expect(noisy).toEqual([]);
});

test("a shifted line gets at most two findings, and the records that refer to it none", async () => {
  const random = new Random(3);
  const set = cleanSet("267");
  for (let run = 0; run < 60; run++) {
    const file = random.pick(set.filter(({ name }) => /(SB|CB|XB|EB|SX)\.DAT/.test(name)));
    const at = random.between(0, file.lines.length - 1);
    const line = shifted(file.lines[at], readerOf(file.lines[at]).type, random);
    const findings = await findingsWith(set, file, at, random.chance(0.5) ? line : line.trimEnd());
    expect(
      findings.filter((one) => one.file !== file.name || one.line !== at + 1),
      line,
    ).toEqual([]);
    expect(findings.length, line).toBeLessThanOrEqual(2);
  }
});

test.each(["267", "260"])("a guess that is offered passes when it is applied, in term %s", async (term) => {
  const random = new Random(4);
  const set = cleanSet(term);
  let guesses = 0;
  for (let run = 0; run < 2000 && guesses < 20; run++) {
    const file = random.pick(set);
    const at = random.between(0, file.lines.length - 1);
    const reader = readerOf(file.lines[at]);
    const element = random.pick(checkedElements(reader).filter(({ width }) => width > 2));
    const line = put(file.lines[at], element, random.pick(SLIPS.slice(2))(valueIn(file.lines[at], element)));
    if (read(reader, line).errors.length === 0) continue;
    const [finding] = await findingsWith(set, file, at, line);
    const [, meant] = /It probably means (.*)\.$/.exec(finding.message) ?? [];
    if (meant === undefined) continue;
    guesses++;
    expect(await findingsWith(set, file, at, put(line, element, meant)), finding.message).toEqual([]);
  }
  expect(guesses).toBe(20);
});
