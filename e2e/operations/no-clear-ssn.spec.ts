import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { listFiles } from "@/bin/build/fingerprint";
import { listTables } from "@/lib/runtime/backup/list-tables";
import { withConnection } from "@/lib/platform/db/with-connection";
import { startPortal } from "../support";
import { temporaryFolder } from "../support/portal";
import { College, termFiles } from "./support/college";
import { databaseUrlOf, query } from "./support/processes";

const STUDENTS = 120;
// The SSA issues no number in this area. None ends in 0, which typed over the 0 of a section would leave a valid line.
const ssnOf = (student: number) => String(900_310_001 + student * 4_010);
const SSNS = Array.from({ length: STUDENTS }, (_, index) => ssnOf(index + 1));
const dashed = (ssn: string) => ssn.replace(/(...)(..)/, "$1-$2-");
const ANY_SSN = new RegExp(SSNS.flatMap((ssn) => [ssn.slice(0, 8), dashed(ssn), [...ssn].join("\0")]).join("|"), "g");

const overwrite = (line: string, at: number, text: string) => line.slice(0, at) + text + line.slice(at + text.length);

const DAMAGE: ((line: string, ssn: string) => string)[] = [
  (line) => `   ${line}`,
  (line) => line.slice(2),
  (line) => line.slice(0, 8) + line.slice(9),
  (line) => `${line.slice(0, 8)}  ${line.slice(8)}`,
  (line, ssn) => line.slice(0, line.indexOf(ssn) + 9),
  (line) => `ZZ${line.slice(2)}`,
  (line) => line.toLowerCase(),
  (line) => overwrite(line, 2, "862"),
  (line) => line + line,
  (line) => `${line}\r\n${line}`,
  (line, ssn) => `${line}${ssn}`,
  (line, ssn) => line.replace(ssn, dashed(ssn)),
  (line, ssn) => line.replace(ssn, `,"${ssn}",`),
  (line, ssn) => line.replace(ssn, `\t${ssn}\0`),
  (line, ssn) => line.replace(/Demo {5}/, ssn),
  (line, ssn) => overwrite(line, 24, ssn),
  (_, ssn) => ssn,
];

/** A term whose ids are SSNs, with every kind of damage done to some lines of each file that holds them. */
function filesWithSsns() {
  return termFiles(STUDENTS).map(({ name, bytes }) => {
    const lines = Buffer.from(bytes).toString().split("\r\n");
    const damaged = lines.map((original, index) => {
      const student = /861000(\d{3})/.exec(original);
      if (!student || !name.includes("S", 6)) return original;
      const ssn = ssnOf(Number(student[1]));
      const line = original.replace(new RegExp(`${student[0]}C?`), (id) =>
        name.includes("SB") ? `${ssn}S` : ssn + id.slice(9),
      );
      return DAMAGE[index % (3 * DAMAGE.length)]?.(line, ssn) ?? line;
    });
    return { name, bytes: Buffer.from(damaged.join("\r\n")) };
  });
}

function textOfFiles(folder: string) {
  return listFiles(folder, ["."]).map((file) => [file, fs.readFileSync(path.join(folder, file), "latin1")]);
}

test("no Social Security number is left in clear in the database, the logs or a temporary file", async () => {
  const temporary = temporaryFolder();
  const portal = await startPortal({ env: { TMPDIR: temporary, TERMGATE_LOG_LEVEL: "debug" } });
  try {
    const college = await College.open(portal);
    const files = filesWithSsns();
    const students = files.find(({ name }) => name.includes("SB"))!;
    expect(new Set(students.bytes.toString().match(ANY_SSN)).size).toBeGreaterThanOrEqual(STUDENTS);
    const oddFiles = [
      { name: `student ${SSNS[0]}.DAT`, bytes: Buffer.from(students.bytes.toString(), "utf16le") },
      { name: "export.csv", bytes: Buffer.from(`${SSNS.slice(0, 5)}\n${SSNS.slice(5, 10).map(dashed)}\n`) },
      { name: "one-line.DAT", bytes: Buffer.from(students.bytes.toString().replaceAll("\r\n", "")) },
    ];

    const answers: string[][] = [];
    for (const set of [files, [...files, ...oddFiles]]) {
      const id = await college.send(set);
      expect((await college.outcome(id)).verdict).toBe("rejected");
      answers.push(["findings.csv", await (await college.get(`/submissions/${id}/findings.csv`)).text()]);
    }

    // PostgreSQL compresses long values on disk, so the tables are also read through SQL.
    const tables: string[][] = [];
    for (const table of [
      ...(await withConnection(databaseUrlOf(portal), listTables)).map(({ name }) => `"${name}"`),
      "pgboss.job",
    ]) {
      tables.push([table, JSON.stringify(await query(portal, `select t::text from ${table} t`))]);
    }
    await portal.process.stop();
    const onDisk = [...textOfFiles(portal.dataDir), ...textOfFiles(temporary)];

    const isOnDisk = (words: string) => onDisk.some(([, text]) => text.includes(words));
    // The first shows that the search can see what was stored.
    expect(["Sent version 2", "Student 861-0", "one-line.DAT"].map(isOnDisk)).toEqual([true, false, false]);
    const leaks = [...answers, ...tables, ...onDisk, ["log", portal.process.output]].flatMap(([place, text]) =>
      [...text.matchAll(ANY_SSN)]
        .slice(0, 8)
        .map(({ index }) => `${place}: ${JSON.stringify(text.slice(Math.max(0, index - 60), index + 30))}`),
    );
    expect(leaks).toEqual([]);
  } finally {
    await portal.stop();
    fs.rmSync(temporary, { recursive: true });
  }
});
