import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Secret, TOTP } from "otpauth";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { beginSetUp, confirmSetUp } from "@/lib/features/people/authenticator/set-up-authenticator";
import { cookieOf, PASSWORD } from "@/lib/features/people/testing/sign-in";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { catchUp } from "@/lib/features/reports/catch-up";
import { KEYED_COLUMNS } from "@/lib/platform/crypto/keyed-columns";
import { pseudonymOf } from "@/lib/platform/crypto/pseudonyms";
import { databaseUrl, db, disconnect } from "@/lib/platform/db/client";
import { verifyKey } from "@/lib/platform/db/verify-key";
import { withConnection } from "@/lib/platform/db/with-connection";
import { dumpTables } from "@/lib/runtime/backup/testing/dump-tables";
import { fillRelease, readSubmission } from "@/lib/runtime/backup/testing/release";
import { TEST_KEY } from "@/lib/testing/test-key.js";
import { admin } from "@/lib/access/testing/actors";
import { addReferenceTable } from "@/lib/features/reference-tables/add-reference-table";
import { previewReferenceTable } from "@/lib/features/reference-tables/preview-reference-table";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";

const NEW_KEY = "c4".repeat(32);
const STUDENT = "021000001";
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-rotation-"));
const keyFile = path.join(folder, "encryption.key");
const query = (sql: string) => withConnection(databaseUrl(), async (connection) => (await connection.query(sql)).rows);

let before;

function rotate(env = {}) {
  const child = spawn(process.execPath, ["bin/termgate.js", "key", "rotate"], {
    env: { ...process.env, TERMGATE_KEY: "", TERMGATE_DATA_DIR: folder, TERMGATE_NEW_KEY: NEW_KEY, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return Object.assign(
    once(child, "close").then(([status]) => ({ status, output })),
    { child },
  );
}

/** Kills a rotation once it waits for this lock. */
async function killAt(lock: string) {
  await withConnection(databaseUrl(), async (holder) => {
    await holder.query(`begin; lock table ${lock} mode`);
    const running = rotate();
    const waiting = () =>
      query(`select from pg_stat_activity where datname = current_database() and wait_event = 'relation'`);
    await expect.poll(waiting, { timeout: 50_000 }).toHaveLength(1);
    running.child.kill("SIGKILL");
    await running;
  });
}

async function keyedValues() {
  const selects = KEYED_COLUMNS.map(({ table, column }) => `select "${column}"::text as value from "${table}"`);
  return (await query(`${selects.join(" union ")} order by 1`)).flatMap(({ value }) => value ?? []);
}

beforeAll(async () => {
  fs.writeFileSync(keyFile, TEST_KEY);
  await withConnection(databaseUrl(), verifyKey);
  const { reader, ids } = await fillRelease();
  await catchUp();
  const office = await admin();
  const uploadId = await uploadBytes(office, { name: "TOP.csv", bytes: Buffer.from("code,title\n010100,Farming\n") });
  await previewReferenceTable(await addReferenceTable(office, { code: "TopCodes", uploadId }));
  const secret = Secret.fromBase32((await beginSetUp(reader, { current: PASSWORD })).secret);
  await confirmSetUp(reader, { code: TOTP.generate({ secret }) });
  const pseudonym = pseudonymOf(STUDENT);
  await db().issuedNumber.create({ data: { person: pseudonym, number: 9_000_000 } });
  await cookieOf(reader);
  const read = await Promise.all(ids.map((id) => readSubmission(reader, id)));
  before = { read, secret, pseudonym, token: await createToken(reader, { name: "Kept" }), values: await keyedValues() };
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test("every column that could be sealed or hold a pseudonym is listed for rotation", async () => {
  const columns = await query(`
    select table_name || '.' || column_name as name from information_schema.columns
    where table_schema = 'public' and (udt_name ~ 'bytea' or column_name ~* 'sealed|pseudonym|hmac|^person$'
      or (udt_name ~ 'uuid' and column_name !~ '^id$|Ids?$'))`);
  expect(KEYED_COLUMNS.map(({ table, column }) => `${table}.${column}`).sort()).toEqual(
    columns.map(({ name }) => name).sort(),
  );
});

test("it refuses a missing, malformed or unchanged new key, a wrong old one, and a database in use", async () => {
  await db().$transaction(async () => {
    expect(await rotate()).toEqual({ status: 2, output: expect.stringContaining("Stop every portal and worker") });
  });
  await disconnect();
  for (const [env, message] of [
    [{ TERMGATE_NEW_KEY: "" }, "Set TERMGATE_NEW_KEY"],
    [{ TERMGATE_NEW_KEY: "abc" }, "in TERMGATE_NEW_KEY must be 32 bytes"],
    [{ TERMGATE_NEW_KEY: TEST_KEY }, "the key that is in use"],
    [{ TERMGATE_KEY: "00".repeat(32) }, "in TERMGATE_KEY is not the one"],
  ] as const) {
    expect(await rotate(env)).toEqual({ status: 2, output: expect.stringContaining(message) });
  }
}, 180_000);

test("a damaged value, or a kill before the commit, changes nothing", async () => {
  const flip = `update "Comment" set "sealedText" = set_byte("sealedText", 30, 255 - get_byte("sealedText", 30))`;
  await query(flip);
  expect(await rotate()).toEqual({ status: 2, output: expect.stringMatching(/Comment.sealedText of .* is damaged/) });
  await query(flip);
  await killAt(`"AuditEntry" in share`);
  expect(await keyedValues()).toEqual(before.values);
  expect(fs.readFileSync(keyFile, "utf8")).toBe(TEST_KEY);
}, 180_000);

test("killed after the commit, it finishes when run again, and no value of the old key is left", async () => {
  await killAt(`"Throttle" in access share`);
  // As if the kill had come a moment sooner, before the key file was replaced.
  fs.renameSync(keyFile, `${keyFile}.next`);
  fs.writeFileSync(keyFile, TEST_KEY);
  expect(await rotate()).toEqual({ status: 0, output: expect.stringContaining("The key is rotated") });

  const keys = fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), "utf8").trim());
  expect(keys).toEqual([NEW_KEY, TEST_KEY]);
  const values = new Set(await keyedValues());
  expect(values.size).toBe(before.values.length);
  expect(before.values.filter((value) => values.has(value))).toEqual([]);
  const dump = Object.values(await dumpTables()).join();
  expect(dump.replaceAll("-", "")).not.toContain(before.pseudonym.replaceAll("-", ""));
  expect(await query(`select from "Session"`)).toEqual([]);
}, 180_000);

test("a process that still has the old key can neither read nor write", async () => {
  await expect(db().user.count()).rejects.toThrow("is not the one that this database");
  await disconnect();
});

test("the new key reads everything as it was", async () => {
  vi.stubEnv("TERMGATE_KEY", NEW_KEY).resetModules();
  const { authenticateToken } = await import("@/lib/features/people/tokens/authenticate-token");
  const { signInWithPassword } = await import("@/lib/features/people/sign-in/sign-in-with-password");
  const release = await import("@/lib/runtime/backup/testing/release");
  const pseudonyms = await import("@/lib/platform/crypto/pseudonyms");

  const reader = (await authenticateToken(before.token))!;
  expect(await Promise.all(before.read.map(({ id }) => release.readSubmission(reader, id)))).toEqual(before.read);
  const code = TOTP.generate({ secret: before.secret, timestamp: Date.now() + 30_000 });
  expect(await signInWithPassword(reader.email, PASSWORD, undefined, code)).toHaveProperty("sessionId");
  const joined = await query(`
    select distinct number from "IssuedNumber" join "ViewRow" using (person)
    where person = '${pseudonyms.pseudonymOf(STUDENT)}'`);
  expect(joined).toEqual([{ number: 9_000_000 }]);
});
