import fs from "node:fs";
import http from "node:http";
import { once } from "node:events";
import { expect, test } from "@playwright/test";
import { freePort } from "@/lib/platform/config/free-port";
import { startTemporaryPostgres } from "@/lib/testing/temporary-postgres";
import { startPortal, termgate, type OwnPortal } from "../support";
import { checksums, College, termFiles } from "./support/college";
import { holdInsert } from "./support/hold-insert";
import { descendants, killIfRunning, query } from "./support/processes";

const PASSWORD = "a long phrase for two hosts";

let postgres: Awaited<ReturnType<typeof startTemporaryPostgres>>;
let hosts: OwnPortal[];
let balancer: http.Server;
let college: College;

/** Hands each request to the next live host in turn, so that no two in a row meet the same one. */
function roundRobin() {
  let turn = 0;
  return http.createServer((request, response) => {
    const live = hosts.filter((host) => host.process.running);
    const { method, headers } = request;
    const forwarded = http.request(live[turn++ % live.length].url + request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(forwarded.on("error", () => response.destroy()));
  });
}

test.beforeAll(async () => {
  postgres = await startTemporaryPostgres();
  const port = await freePort();
  const env = { DATABASE_URL: postgres.url, TERMGATE_KEY: "7a".repeat(32), TERMGATE_URL: `http://127.0.0.1:${port}` };
  // Both start at once on an empty database, as they would in a first deployment.
  hosts = await Promise.all([startPortal({ env }), startPortal({ env })]);
  balancer = roundRobin().listen(port, "127.0.0.1");
  await once(balancer, "listening");
  college = (await College.open(hosts[0])).at(env.TERMGATE_URL);
});

test.afterAll(async () => {
  balancer.close().closeAllConnections();
  await Promise.all(hosts.map((host) => host.stop()));
  await postgres.stop();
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

test("a sign-in on one host holds on the other", async ({ page }) => {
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
  const gate = { table: "Record", condition: "new.record = 'SX' and new.ordinal = 100" };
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
