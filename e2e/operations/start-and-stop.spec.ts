import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { startTemporaryPostgres } from "@/lib/testing/temporary-postgres";
import { sharedPortal, startPortal, termgate, type OwnPortal } from "../support";
import { TermgateProcess } from "../support/termgate-process";
import { descendants, pidOf, query, stillRunning } from "./support/processes";

test.describe.serial("one data folder through several starts", () => {
  let portal: OwnPortal;
  const installation = () => query(portal, `select * from "Installation"`);

  test.beforeAll(async () => {
    portal = await startPortal();
  });
  test.afterAll(() => portal.stop());

  test("without --demo there is no account, and only the owner can read the key", async () => {
    expect(await query(portal, `select id from "User"`)).toEqual([]);
    expect(fs.statSync(path.join(portal.dataDir, "encryption.key")).mode & 0o777).toBe(0o600);
  });

  test("a second start on the same port says so, and leaves the first running", async () => {
    const { status, output } = await termgate(["serve"], portal.env);
    expect(output).toContain(`Port ${portal.env.PORT} is in use`);
    expect(status).toBe(2);
    expect(await installation()).toHaveLength(1);
  });

  test("a further worker joins the running database, and leaves it running", async () => {
    const postgres = pidOf(portal, "postgres");
    const worker = new TermgateProcess(["worker"], portal.env);
    expect(await once(worker.child, "message")).toContain("ready");
    expect(await worker.stop("SIGTERM")).toBe(0);
    expect(pidOf(portal, "postgres")).toBe(postgres);
  });

  test("after a SIGKILL, the next start adopts the database that was left running", async () => {
    const [postgres, ...children] = (["postgres", "web", "worker"] as const).map((service) => pidOf(portal, service));
    const before = await installation();
    await portal.process.stop("SIGKILL");
    await expect.poll(() => stillRunning(children)).toEqual([]);

    portal = await startPortal({ env: portal.env });
    expect(pidOf(portal, "postgres")).toBe(postgres);
    expect(await installation()).toEqual(before);
    expect(portal.process.output).not.toContain("Building");
  });

  test("Ctrl-C leaves nothing running", async () => {
    const postgres = pidOf(portal, "postgres");
    const started = [postgres, ...descendants(postgres), ...descendants(portal.process.child.pid!)];
    expect(await portal.process.stop("SIGINT")).toBe(0);
    expect(stillRunning(started)).toEqual([]);
  });

  test("a wrong key stops start-up", async () => {
    const { status, output } = await termgate(["serve"], { ...portal.env, TERMGATE_KEY: "ab".repeat(32) });
    expect(output).toContain("The encryption key in TERMGATE_KEY is not the one that this database was created with");
    expect(status).toBe(2);
  });

  test("a missing key stops start-up, and no new one is made", async () => {
    const keyFile = path.join(portal.dataDir, "encryption.key");
    fs.rmSync(keyFile);
    for (const command of ["serve", "worker"]) {
      const { status, output } = await termgate([command], portal.env);
      expect(output).toContain("The encryption key is missing");
      expect(status).toBe(2);
    }
    expect(fs.existsSync(keyFile)).toBe(false);
    expect(fs.existsSync(path.join(portal.dataDir, "postgres/postmaster.pid"))).toBe(false);
  });
});

test("with DATABASE_URL it uses that server, and says when it cannot reach it", async () => {
  const postgres = await startTemporaryPostgres();
  let portal: OwnPortal | undefined;
  try {
    portal = await startPortal({ env: { DATABASE_URL: postgres.url } });
    expect(await query(portal, `select id from "Installation"`)).toHaveLength(1);
    expect(fs.existsSync(path.join(portal.dataDir, "postgres"))).toBe(false);

    await postgres.stop();
    expect((await fetch(`${portal.url}/api/health`)).status).toBe(503);
    const { status, output } = await termgate(["worker"], portal.env);
    expect(output).toContain("Cannot connect to the database at DATABASE_URL");
    expect(output).not.toContain(new URL(postgres.url).password);
    expect(status).toBe(2);
  } finally {
    await portal?.stop();
    await postgres.stop();
  }
});

test("a command for a folder with no database says so, and makes none", async () => {
  const env = { TERMGATE_DATA_DIR: test.info().outputPath("mistyped") };
  expect(await termgate(["token", "create", "admin@demo.example"], env)).toMatchObject({
    status: 2,
    stdout: "",
    output: expect.stringContaining(`There is no database in ${env.TERMGATE_DATA_DIR}`),
  });
  expect(fs.existsSync(env.TERMGATE_DATA_DIR)).toBe(false);
});

test("the health check answers without a sign-in", async () => {
  const response = await fetch(`${sharedPortal().url}/api/health`);
  expect(await response.json()).toEqual({ status: "ready" });
  expect(response.status).toBe(200);
});
