import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { freePort } from "@/lib/platform/config/free-port";
import { startTemporaryPostgres } from "@/lib/testing/temporary-postgres";
import { listFiles } from "@/bin/build/fingerprint";
import { startNginx, startPgBouncer, whyMissing } from "@/lib/testing/start-proxies";
import manifest from "@/package.json" with { type: "json" };
import { startPortal, termgate, type OwnPortal } from "../support";
import { temporaryFolder } from "../support/portal";
import { checksums, College, termFiles } from "./support/college";
import { holdInsert } from "./support/hold-insert";
import { descendants, killIfRunning, query } from "./support/processes";

const PASSWORD = "a long phrase for two hosts";
const missing = whyMissing("pgbouncer", "nginx");

let postgres: Awaited<ReturnType<typeof startTemporaryPostgres>>;
let hosts: OwnPortal[];
let bouncers: Awaited<ReturnType<typeof startPgBouncer>>[];
let balancer: Awaited<ReturnType<typeof startNginx>>;
let folder: string;
let college: College;

/** The package as npm installs it, in a folder of its own. It makes its own build as it starts. */
function install(prefix: string) {
  const home = path.join(folder, prefix, "node_modules/termgate");
  for (const file of listFiles(".", ["package.json", ...manifest.files])) fs.cpSync(file, path.join(home, file));
  // Hard links where the file system allows them, which take no time.
  const copy = (flags: string) => spawnSync("cp", [flags, "node_modules/.", path.join(home, "node_modules")]).status;
  if (copy("-al") !== 0) copy("-Rf");
  return { bin: path.join(home, "bin/termgate.js"), cache: path.join(folder, prefix, "cache") };
}

test.skip(Boolean(missing), missing);

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = temporaryFolder();
  postgres = await startTemporaryPostgres();
  // Two hosts need more than the 20 sessions of one PgBouncer, so each has its own.
  bouncers = [await startPgBouncer(postgres.url), await startPgBouncer(postgres.url)];
  const port = await freePort();
  const env = { TERMGATE_KEY: "7a".repeat(32), TERMGATE_URL: `http://127.0.0.1:${port}` };
  // Both start at once on an empty database, as they would in a first deployment.
  hosts = await Promise.all(
    [install("first"), install("second/deeper")].map(({ bin, cache }, index) =>
      startPortal({ bin, env: { ...env, DATABASE_URL: bouncers[index].url, XDG_CACHE_HOME: cache } }),
    ),
  );
  balancer = await startNginx(
    port,
    hosts.map(({ url }) => url),
  );
  college = (await College.open(hosts[0])).at(env.TERMGATE_URL);
});

test.afterAll(async () => {
  await balancer.stop();
  await Promise.all(hosts.map((host) => host.stop()));
  await Promise.all(bouncers.map((bouncer) => bouncer.stop()));
  await postgres.stop();
  fs.rmSync(folder, { recursive: true });
});

test("two builds have the same id, scripts and server actions", () => {
  const [first, second] = hosts.map(({ env }) => {
    const workspaces = path.join(env.XDG_CACHE_HOME, "termgate");
    const build = path.join(workspaces, fs.readdirSync(workspaces)[0], ".next");
    const read = (file: string) => fs.readFileSync(path.join(build, file), "utf8");
    const actions = Object.keys(JSON.parse(read("server/server-reference-manifest.json")).node);
    return { id: read("BUILD_ID"), scripts: listFiles(build, ["static"]), actions };
  });
  expect(first.actions.length).toBeGreaterThan(30);
  expect(second).toEqual(first);
});

test("a file's chunks may reach different hosts, and either host gives it back", async () => {
  const files = termFiles(8_000);
  const id = await college.send(files);
  const outcome = await college.outcome(id);
  expect(outcome.records.SB.read).toBe(8_000);
  for (const host of hosts) {
    expect(await college.at(host.url).outcome(id)).toEqual(outcome);
    expect(checksums(await college.at(host.url).originals(host, id))).toEqual(checksums(files));
    expect(fs.readdirSync(host.dataDir)).toEqual([]);
  }
});

test("submissions sent at once get one version each, and each is validated once", async () => {
  const sizes = [50, 60, 70, 80, 90, 100];
  const ids = await Promise.all(sizes.map((students) => college.send(termFiles(students))));
  const outcomes = await Promise.all(ids.map((id) => college.outcome(id)));
  expect(outcomes.map(({ records }) => records.SB.read)).toEqual(sizes);

  const rows = await query(
    hosts[0],
    `select version, attempts from "Submission" s join "Result" on "submissionId" = s.id where s.id = any($1) order by 1`,
    [ids],
  );
  expect(rows).toEqual(sizes.map((_, index) => ({ version: rows[0].version + index, attempts: 1 })));
});

test("forms work through a proxy that rewrites Host, and a sign-in on one host holds on the other", async ({
  page,
}) => {
  const { stdout: link } = await termgate(["admin", "create", "operator@test.example"], hosts[0].env);
  await page.goto(link.trim());
  for (const field of await page.locator("input[type=password]").all()) await field.fill(PASSWORD);
  await page.locator("main button[type=submit]").click();
  await page.waitForURL(/sign-in/);
  await page.getByLabel("Email").fill("operator@test.example");
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL((url) => url.pathname !== "/sign-in");

  for (const host of hosts) {
    await page.goto(`${host.url}/admin/people`);
    await expect(page.getByRole("main")).toContainText("operator@test.example");
  }
});

test("when a host is lost for good, the other finishes its validation", async () => {
  const gate = { table: "SealedBlock", condition: "new.list = 'records/SX'" };
  const ids = await holdInsert(hosts[0], gate, async () => {
    const ids = [await college.send(termFiles(200)), await college.send(termFiles(300))];
    // A worker takes one small submission at a time, so each host now has one.
    await expect.poll(() => query(hosts[0], `select from "Result" where state = 'running'`)).toHaveLength(2);
    const lost = hosts[1].process;
    [lost.child.pid!, ...descendants(lost.child.pid!)].forEach(killIfRunning);
    await lost.exited;
    return ids;
  });
  const outcomes = await Promise.all(ids.map((id) => college.outcome(id)));
  expect(outcomes.map(({ records }) => records.SB.read)).toEqual([200, 300]);
});
