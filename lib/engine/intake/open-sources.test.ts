import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ZipWriter } from "./archive/zip-library";
import { intakeEdits } from "./edits";
import { fileOfBlob } from "./input-file";
import { intakeLimits } from "./limits";
import { bytesOf, collect, readFile, readInput, workbookOf, zipOf } from "./testing/read-file";

const LINE = "PA861267900000001ANA       RIVERA      12A123   \n";
const latin1 = (text) => Buffer.from(text, "latin1");
const officeFile = (stream) =>
  Buffer.concat([latin1("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), Buffer.from(stream, "utf16le")]);
const DIRECTORY_ENTRY = latin1("PK\x01\x02");

/** A ZIP whose directory misstates a field of its first entry. */
async function misstated(offset, value, files = { "a.dat": LINE.repeat(100) }) {
  const zip = await zipOf(files);
  zip.writeUInt32LE(value, zip.indexOf(DIRECTORY_ENTRY) + offset);
  return zip;
}

async function lockedZip() {
  const { readable, writable } = new TransformStream();
  const bytes = collect(readable);
  const zip = new ZipWriter(writable, { password: "secret", zipCrypto: true });
  await zip.add("a.dat", new Blob([LINE]).stream());
  await zip.close();
  return bytes;
}

const manyFiles = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.dat`, LINE]));
const nested = async (depth) => (depth === 0 ? LINE : zipOf({ inner: await nested(depth - 1) }));

test.each([
  ["an empty file", "", "file-empty", /is empty/],
  ["blank lines", "\ufeff \r\n\n\x1a", "file-empty", /only blank lines/],
  ["a PDF", "%PDF-1.7\n", "file-wrong-kind", /PDF/],
  ["a PNG", latin1("\x89PNG\r\n"), "file-wrong-kind", /PNG image/],
  ["a JPEG", latin1("\xff\xd8\xff\xe0"), "file-wrong-kind", /JPEG image/],
  ["gzip", gzipSync(LINE), "file-wrong-kind", /gzip/],
  ["a web page", "<!DOCTYPE html>", "file-wrong-kind", /web page/],
  ["an old workbook", officeFile("Workbook"), "file-wrong-kind", /\.xls\b/],
  ["an old Word document", officeFile("WordDocument"), "file-wrong-kind", /Word/],
  ["a Word document", () => zipOf({ "word/document.xml": "<a/>" }), "file-wrong-kind", /Word/],
  ["a locked workbook", officeFile("EncryptedPackage"), "file-password-protected", /password/],
  ["a locked ZIP", lockedZip, "file-password-protected", /password/],
  ["binary data", Buffer.from(Array.from({ length: 999 }, (_, at) => at * 7)), "file-wrong-kind", /not text/],
  ["prose", "Dear registrar\nThe files follow.", "file-not-recognized", /neither/],
  ["another layout", "ZZ861267900000001", "file-not-recognized", /start with ZZ/],
  ["cut UTF-16", Buffer.from(`\ufeff${LINE}`, "utf16le").subarray(0, 41), "file-damaged", /cut short/],
  ["a cut ZIP", async () => (await zipOf({ a: LINE })).subarray(0, -30), "file-damaged", /cut short/],
  ["a wrong checksum", () => misstated(16, 1), "file-damaged", /damaged/],
  ["an understated size", () => misstated(24, 10), "file-damaged", /damaged/],
  ["a ZIP of clutter", () => zipOf({ ".DS_Store": "x" }), "file-empty", /no files/],
  ["a huge unpacked size", () => misstated(24, intakeLimits.unpackedBytes + 1), "file-over-limit", /2 GB/],
  ["too many files", () => zipOf(manyFiles(intakeLimits.sources + 1)), "file-over-limit", /200 files/],
  ["too deep a nesting", () => nested(intakeLimits.nesting + 1), "file-over-limit", /3 levels/],
  ["too long a line", LINE + "x".repeat(intakeLimits.lineLength + 1), "file-over-limit", /Line 2 is longer/],
])("%s is refused with its cause", async (_, content, edit, message) => {
  const read = await readFile(typeof content === "function" ? await content() : content);
  expect(read.problems).toEqual([{ edit, message: expect.stringMatching(message) }]);
  expect(read.names).toHaveLength(1);
});

test("an endless line is refused without being read", async () => {
  let bytesRead = 0;
  const read = async (offset, length) => {
    bytesRead += length;
    return Buffer.from((offset === 0 ? LINE : "").padEnd(length, "x"));
  };
  expect((await readInput({ name: "a", size: 2 ** 40, read })).problems).toMatchObject([{ edit: "file-over-limit" }]);
  expect(bytesRead).toBeLessThan(1_000_000);
});

test("a ZIP's files are read by their content, without its clutter", async () => {
  const zip = await zipOf({
    "fall/a": LINE,
    "__MACOSX/fall/._a": "\0\x05",
    "fall/.DS_Store": "\0",
    "fall/~$book.xlsx": "\0",
    "memo.pdf": "%PDF-1.7",
    "old.zip": await nested(intakeLimits.nesting - 1),
  });
  const read = await readInput(fileOfBlob(new File([zip], "term.dat")));
  expect(read.names).toEqual(["term.dat/fall/a", "term.dat/memo.pdf", "term.dat/old.zip/inner/inner"]);
  expect(read.records.map(({ text }) => `${text}\n`)).toEqual([LINE, LINE]);
  expect(read.problems).toMatchObject([{ edit: "file-wrong-kind" }]);
});

test("a number in a file's name, which could be an id, is masked", async () => {
  const { names } = await readFile(await zipOf({ "900000001.dat": LINE }), "term.zip");
  expect(names).toEqual(["term.zip/xxxxx0001.dat"]);
});

test("a read that fails, at any point, is never blamed on the file", async () => {
  for (const bytes of [bytesOf(LINE), await zipOf({ a: LINE })]) {
    for (let failing = 1, reads = 1; reads >= failing - 1; failing++) {
      reads = 0;
      const read = async (offset, length) => {
        if (++reads === failing) throw new Error("The database went away.");
        return bytes.subarray(offset, offset + length);
      };
      const outcome = await readInput({ name: "a", size: bytes.length, read }).catch((error) => error.message);
      if (reads >= failing) expect(outcome).toBe("The database went away.");
    }
  }
});

describe("by property", () => {
  const pieces = fc.constantFrom(
    ...[
      LINE,
      LINE.trim(),
      "PA861267900000002JOSÉ     MUN\u0303OZ     12A123",
      "PC861267𠮷É",
      "1,080,Peña",
      ',"a',
      '"',
      '""',
      ",",
    ],
    ...["\n", "\r", "\r\n", " ", "\x1a", "\ufeff", "\0", "é", "€"],
  );
  const files = fc
    .tuple(
      fc.constantFrom("", LINE, LINE.trim(), "SID,ORG_CODE,LAST_NAME\n", "GI01,GI03,PA00,PA01\n"),
      fc.array(pieces, { maxLength: 40 }),
      fc.constantFrom("utf8", "latin1", "utf16le"),
    )
    .map(([start, parts, encoding]) => Buffer.from(start + parts.join(""), encoding));

  function inChunks(bytes, sizes) {
    const read = async (offset, length) =>
      bytes.subarray(offset, offset + Math.min(length, sizes[offset % sizes.length]));
    return readInput({ name: "upload.dat", size: bytes.length, read });
  }

  test("where chunks break changes nothing", async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(files, sizes, async (bytes, sizes) => {
        expect(await inChunks(bytes, sizes)).toEqual(await readFile(bytes));
      }),
      { seed: 1, numRuns: 600 },
    );
  });

  test("nor does it in a long file with no line ends", async () => {
    const bytes = bytesOf(`${LINE.slice(0, -1)}PA861267900000002JOSÉ     MUÑOZ      12A123   `.repeat(200));
    const whole = await readFile(bytes);
    expect(whole.records).toHaveLength(400);
    for (const size of [1, 7, 4097]) expect(await inChunks(bytes, [size])).toEqual(whole);
  });

  test("random damage gives records or a listed problem, never an exception", async () => {
    const cells = (...values) => `<row>${values.map((value) => `<c t="str"><v>${value}</v></c>`).join("")}</row>`;
    const archives = [
      await zipOf({ a: LINE, b: "SID,ORG_CODE,HOURS\n1,2,3" }),
      await workbookOf({ tblTime: cells("SID", "ORG_CODE") + cells(1, 2) }),
    ];
    const originals = fc.oneof(files, fc.constantFrom(...archives), fc.uint8Array({ maxLength: 300, size: "max" }));
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(originals, damage, async (original, changes) => {
        const bytes = Buffer.from(original);
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const { records, problems, names } = await readFile(bytes);
        expect(names.length).toBeGreaterThan(0);
        for (const { edit } of [...problems, ...records.flatMap((record) => record.problems ?? [])]) {
          expect(intakeEdits.map(({ id }) => id)).toContain(edit);
        }
        for (const { text, cells } of records) expect([text, ...(cells ?? [])].join().isWellFormed()).toBe(true);
      }),
      { seed: 2, numRuns: 600 },
    );
  });
});
