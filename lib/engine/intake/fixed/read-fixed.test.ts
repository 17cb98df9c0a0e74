import { describe, expect, test } from "vitest";
import { readFile } from "../testing/read-file";

const byCharacters = (value) => [...value].length;
const byBytes = (value) => Buffer.byteLength(value);
const byLetters = (value) => value.replace(/\p{M}/gu, "").length;
const byUnits = (value) => value.length;

function personLine(first, last, count = byUnits, rest = "12A123   ") {
  const pad = (value, width) => value + " ".repeat(width - count(value));
  return `PA861267900000001${pad(first, 10)}${pad(last, 12)}${rest}`;
}

const SCORE = "PB8612679000000010123426082403500851990030495814XXXX0100";
const LINES = [personLine("JOSÉ", "MUÑOZ"), SCORE, personLine("ANA", "O’NEIL"), personLine("LI", "WU")];
const texts = ({ records }) => records.map(({ text }) => text.trimEnd());
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) => Buffer.from(text.replaceAll("’", "\x92"), "latin1");

describe("a fixed-width file gives the same records", () => {
  const plain = `${LINES.join("\n")}\n`;
  test.each([
    ["as UTF-8", plain],
    ["with a byte-order mark", `\ufeff${plain}`],
    ["as UTF-16 LE", utf16(`\ufeff${plain}`)],
    ["as UTF-16 BE", utf16(`\ufeff${plain}`).swap16()],
    ["as UTF-16 LE with no mark", utf16(plain)],
    ["as UTF-16 BE with no mark", utf16(plain).swap16()],
    ["as UTF-16 with a one-byte Ctrl-Z", Buffer.concat([utf16(`\ufeff${plain}`), Buffer.from([0x1a])])],
    ["as Windows-1252", windows1252(plain)],
    [
      "as Windows-1252, padded while it was UTF-8",
      windows1252(
        [personLine("JOSÉ", "MUÑOZ", byBytes), SCORE, personLine("ANA", "O’NEIL", byBytes), LINES[3]].join("\n"),
      ),
    ],
    ["in two encodings", Buffer.concat([Buffer.from(`${LINES[0]}\n`), windows1252(LINES.slice(1).join("\n"))])],
    ["with CRLF", plain.replaceAll("\n", "\r\n")],
    ["with CR", plain.replaceAll("\n", "\r")],
    ["with mixed line ends", `${LINES[0]}\r${LINES[1]}\r\n${LINES[2]}\n${LINES[3]}`],
    ["with a closing Ctrl-Z", `${plain}\x1a`],
    ["with Ctrl-Z on the last line", `${LINES.join("\n")}\x1a`],
    ["joined from files with marks", LINES.map((line) => `\ufeff${line}\n\x1a`).join("")],
    ["trimmed", LINES.map((line) => line.trimEnd()).join("\n")],
    ["with extra blanks", LINES.join("      \n")],
    ["with no line ends", LINES.join("")],
    ["with only a final line end", `\ufeff${LINES.join("")}\r\n\x1a`],
    ["with no line ends, trimmed", LINES.map((line) => line.trimEnd()).join("")],
    ["with no line ends and extra blanks", LINES.join("  ")],
    [
      "with no line ends, padded by bytes",
      [personLine("JOSÉ", "MUÑOZ", byBytes), SCORE, personLine("ANA", "O’NEIL", byBytes), LINES[3]].join(""),
    ],
  ])("%s", async (_, content) => {
    const read = await readFile(content);
    expect(texts(read)).toEqual(LINES.map((line) => line.trimEnd()));
    expect(read.records.map(({ line, type, problems }) => [line, type, problems])).toEqual([
      [1, "PA", undefined],
      [2, "PB", undefined],
      [3, "PA", undefined],
      [4, "PA", undefined],
    ]);
    expect(read.problems).toEqual([]);
  });
});

test("blank lines keep the line numbers that an editor shows, and an unknown code is still a record", async () => {
  const read = await readFile(`\n${SCORE}\n   \r\nZZ861267\n${SCORE}\n\n`, "anything.csv");
  expect(read.records.map(({ line, type }) => `${line} ${type}`)).toEqual(["2 PB", "4 null", "5 PB"]);
  expect(read.lines).toBe(6);
});

test("an accent that first shows far into a file is read", async () => {
  const read = await readFile(windows1252(`${LINES[3]}\n`.repeat(9000) + LINES[0]));
  expect(read.records.at(-1)).toMatchObject({ line: 9001, text: LINES[0] });
});

test("with no line ends, a record with an unknown code takes no other with it", async () => {
  const read = await readFile([SCORE, SCORE, SCORE.replace("PB", "ZZ"), SCORE].join(""));
  expect(read.records.map(({ type, text }) => `${type} ${text.length}`)).toEqual([
    "PB 56",
    "PB 56",
    "null 56",
    "PB 56",
  ]);
});

describe.each([
  ["characters", byCharacters],
  ["bytes", byBytes],
  ["letters", byLetters],
  ["UTF-16 units", byUnits],
])("names padded by %s", (_, count) => {
  test.each([
    ["JOSÉ", "MUÑOZ"],
    ["JOSE\u0301", "MUN\u0303OZ"],
    ["THỊ", "NGUYỄN".normalize("NFD")],
    ["𠮷田", "ŁUKASZ"],
    ["O\u0323\u0300LA", "ADE"],
  ])("%s %s lines up, whole, trimmed or ending at the name", async (first, last) => {
    const line = personLine(first, last, count);
    const expected = personLine(first.normalize("NFC"), last.normalize("NFC"));
    for (const [given, wanted] of [
      [line, expected],
      [line.trimEnd(), expected],
      [line.slice(0, -9).trimEnd(), expected.slice(0, -9)],
    ]) {
      const { records } = await readFile(given);
      expect(records[0].text.trimEnd()).toBe(wanted.trimEnd());
      expect(records[0].problems).toBeUndefined();
    }
  });
});

test("a fault after an accented name stays in its own field", async () => {
  const read = await readFile(personLine("JOSÉ", "MUÑOZ", byBytes, "00A123"));
  expect(texts(read)).toEqual([personLine("JOSÉ", "MUÑOZ", byUnits, "00A123")]);
});

test("a name that was cut inside a character still lines up", async () => {
  const cut = Buffer.from("ANA MARIAÉ").subarray(0, 10);
  const { records } = await readFile(
    Buffer.concat([Buffer.from("PA861267900000001"), cut, Buffer.from("PEÑA       12A123   ")]),
  );
  expect(records[0].text.slice(27)).toBe("PEÑA        12A123   ");
});

test("text past the end of an accented record is kept", async () => {
  const { records } = await readFile(`${LINES[0]}EXTRA`);
  expect(records[0].text.slice(48)).toBe("EXTRA");
});

test("a line that reads equally well both ways says so, unless earlier lines settled it", async () => {
  const doubtful = "PC861267ÉABCDEFGH";
  const alone = await readFile(doubtful);
  expect(alone.records[0].problems).toMatchObject([
    { edit: "line-padding-ambiguous", elements: ["PC01", "PC02", "PC03"] },
  ]);

  const settled = await readFile(`${personLine("JOSÉ", "MUÑOZ", byBytes)}\n${doubtful}`);
  expect(settled.records[1].text.trimEnd()).toBe("PC861267ÉAB CDEFGH");
  expect(settled.records[1].problems).toBeUndefined();
});
