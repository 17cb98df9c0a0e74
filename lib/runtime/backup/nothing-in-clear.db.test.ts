import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { TextWriter, Uint8ArrayReader, ZipReader, type FileEntry } from "@zip.js/zip.js";
import { Secret } from "otpauth";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { beginSetUp } from "@/lib/features/people/authenticator/set-up-authenticator";
import { signInWithPassword } from "@/lib/features/people/sign-in/sign-in-with-password";
import { PASSWORD } from "@/lib/features/people/testing/sign-in";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { activateReferenceTable } from "@/lib/features/reference-tables/activate-reference-table";
import { addReferenceTable } from "@/lib/features/reference-tables/add-reference-table";
import { previewReferenceTable } from "@/lib/features/reference-tables/preview-reference-table";
import { catchUp } from "@/lib/features/reports/catch-up";
import { downloadFindingsCsv } from "@/lib/features/results/downloads/download-findings-csv";
import { addComment } from "@/lib/features/review/add-comment";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { requestWaiver } from "@/lib/features/review/request-waiver";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { startUpload } from "@/lib/features/uploads/start-upload";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { databaseUrl, db, disconnect, pool } from "@/lib/platform/db/client";
import { verifyKey } from "@/lib/platform/db/verify-key";
import { withConnection } from "@/lib/platform/db/with-connection";
import { describeError } from "@/lib/platform/log/redact";
import { describeFailure } from "@/lib/platform/queue/describe-failure";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf, type SyntheticFile } from "@/lib/states/synthetic/file";
import { generateWashington } from "@/lib/states/washington/synthetic";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";
import { dumpTables } from "./testing/dump-tables";
import { readSubmission, RELEASES } from "./testing/release";
import { writeBackup } from "./write-backup";

/** Takes the place of the word "Student" in each synthetic student's name, and goes into all that a user can type. */
const NAME = "Zyxwvut";
const IDS = ["861000001", "909000001"];
const SMALL = { students: 30, seed: 1 };

const hexOf = (text: string) => Buffer.from(text).toString("hex");

/** "place: what was found there", looking for each value as text and, as COPY writes bytes, in hex. */
function findIn(places: Record<string, string>, values: string[]) {
  return Object.entries(places).flatMap(([place, text]) =>
    values
      .filter((value) => text.toLowerCase().includes(value.toLowerCase()) || text.includes(hexOf(value)))
      .map((value) => `${place}: ${value}`),
  );
}

async function dumpBackup() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-clear-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, "backup.zip");
  await withConnection(databaseUrl(), (connection) => writeBackup(connection, file));
  const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(fs.readFileSync(file))), { useWebWorkers: false });
  const dump: Record<string, string> = {};
  for (const entry of (await zip.getEntries()) as FileEntry[])
    dump[entry.filename] = await entry.getData(new TextWriter());
  return dump;
}

async function send(sender, windowId: string, set: SyntheticFile[], more: object[] = []) {
  const files = set.map((file) => ({
    name: `for ${NAME}, ${file.name}`,
    bytes: Buffer.from(
      Buffer.from(bytesOf(file))
        .toString()
        .replace(/Student(?= \d)/g, NAME),
    ),
  }));
  expect(files.map(({ bytes }) => bytes).join()).toMatch(new RegExp(IDS.join("|")));
  const { id, resultId } = await submitFiles(sender, { windowId, files: [...files, ...more] });
  await runValidation(resultId);
  return id;
}

test("no planted name, identifier or secret can be read in any table, job or backup", async () => {
  vi.stubEnv("TERMGATE_SMTP_URL", "smtp://127.0.0.1:1").stubEnv("TERMGATE_MAIL_FROM", "portal@test.example");
  onTestFinished(vi.unstubAllEnvs);
  await withConnection(databaseUrl(), verifyKey);
  const office = await admin({ password: PASSWORD, canRevealProtected: true, canExportConfidential: true });
  const [college, washington] = [await staffOf("ca-861"), await staffOf("wa-080")];
  const typed = `About ${NAME}, ${IDS[0]}.`;

  const term = await openTestWindow();
  const california = (more: object) => generateSet({ ...SMALL, colleges: ["861"], term: term.term, ...more });
  const headless = { name: "export.csv", bytes: Buffer.from(`${NAME},${IDS[0]}\nSB,${NAME}\n`) };
  const rejected = await send(college, term.id, california({ mistakes: "every-record" }), [headless]);
  await downloadFindingsCsv(college, rejected, { q: NAME, ids: "full" });
  const waived = await send(college, term.id, california({ outOfStateShare: 0.4 }));
  await requestWaiver(college, waived, { edit: "SB09-out-of-state-share", reason: typed });
  await addComment(office, waived, { text: typed });
  const certified = await send(college, term.id, california({}));
  await certifySubmission(college, certified, { acknowledgeWarnings: true });
  await catchUp();
  await decideSubmission(office, certified, { decision: "returned", comment: typed });
  expect(JSON.stringify(await readSubmission(office, certified))).toContain(`${NAME} 861-0001`);

  for (const collection of ["wa-wabers", "wa-student"] as const) {
    const { id } = await openTestWindow({ collection, term: "C672" });
    for (const mistakes of ["typical", "none"] as const) {
      await send(washington, id, generateWashington({ ...SMALL, collection, reporter: "080", term: "C672", mistakes }));
    }
  }
  await catchUp();

  const table = { name: `${NAME}.csv`, bytes: Buffer.from(`code,title\n010100,${NAME}\n${NAME},${IDS[0]}\n`) };
  const tableId = await addReferenceTable(office, { code: "TopCodes", uploadId: await uploadBytes(office, table) });
  await previewReferenceTable(tableId);
  await activateReferenceTable(office, tableId);
  await startUpload(college, { name: `${NAME}.dat`, size: 9, resumeKey: `C:\\${NAME}.dat` });

  await signInWithPassword(`${NAME}@test.example`, NAME);
  const { secret } = await beginSetUp(office, { current: PASSWORD });
  const secrets = [secret, Secret.fromBase32(secret).hex, PASSWORD, await createToken(office, { name: "Nightly" })];

  await pool().query("analyze");
  const places = { ...(await dumpTables()), ...(await dumpBackup()) };
  expect(findIn(places, [NAME, ...IDS, ...secrets])).toEqual([]);
  // The search does see what is not sealed.
  expect(findIn(places, [office.email])).toHaveLength(5);
  expect(places["pgboss.job"]).toContain("noticeId");
}, 300_000);

test("an error that quotes its input reaches neither the log nor a failed job", async () => {
  const errors = await Promise.all(
    [
      pool().query("select $1::int", [NAME]),
      db().$queryRaw`select ${NAME}::text::int`,
      db().user.findUnique({ where: { id: NAME } }),
      Promise.resolve(NAME).then(JSON.parse),
    ].map((failing) => failing.catch((error) => error)),
  );
  for (const error of errors) {
    expect(error.message).toContain(NAME);
    expect(JSON.stringify([describeError(error), describeFailure(error)])).not.toContain(NAME);
  }
});

test("what release 0.1.0 kept in clear is sealed by the upgrade", async () => {
  await disconnect();
  process.env.DATABASE_URL = await createDatabase(inject("postgres").url);
  const backup = await openBackup(path.join(RELEASES, "0.1.0.zip"));
  await withConnection(databaseUrl(), (connection) => restoreBackup(connection, backup)).finally(backup.close);
  const { pg_stats: samples, ...tables } = await dumpTables();
  expect(findIn({ ...tables, samples }, ["Student 861-0001", "861000001"])).toEqual([]);
  // The audit log cannot be changed.
  expect(findIn(tables, ["U86267SB.DAT"])).toEqual([`public."AuditEntry": U86267SB.DAT`]);
});
