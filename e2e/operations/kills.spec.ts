import { expect, test } from "@playwright/test";
import { startPortal, type OwnPortal } from "../support";
import { checksums, College, termFiles } from "./support/college";
import { holdInsert } from "./support/hold-insert";
import { descendants, killIfRunning, pidOf, query } from "./support/processes";

const MID_WRITE = { table: "SealedBlock", condition: "new.list = 'records/SX' and new.first > 15000" };
const MID_UPLOAD = { table: "OriginalChunk", condition: "new.position = 1" };

const files = termFiles(10_000);
let portal: OwnPortal;
let college: College;
let undisturbed: Awaited<ReturnType<typeof storedFor>>;

async function storedFor(id: string) {
  const outcome = await college.outcome(id);
  const results = await query(
    portal,
    `select (select count(*) from "SealedBlock" where "resultId" = r.id)::int as blocks,
            (select sum(length(sealed)) from "SealedBlock" where "resultId" = r.id)::int as bytes,
            (select sum(count) from "FindingGroup" where "resultId" = r.id)::int as counted
     from "Result" r where "submissionId" = $1`,
    [id],
  );
  return { outcome, results };
}

async function attemptsAt(id: string) {
  return (await query(portal, `select attempts from "Result" where "submissionId" = $1`, [id]))[0].attempts;
}

/** Sends the files and calls `kill` while the worker is part-way through storing them. */
function killMidWrite(kill: () => void) {
  return holdInsert(portal, MID_WRITE, async (reached) => {
    const id = await college.send(files);
    expect(await reached()).toMatch(/^insert into "SealedBlock"/i);
    expect(await college.report(id)).toMatchObject({ state: "running", verdict: null, findings: [] });
    const visible = `select from "SealedBlock" join "Result" on id = "resultId" where "submissionId" = $1 limit 1`;
    expect(await query(portal, visible, [id])).toEqual([]);
    kill();
    return id;
  });
}

test.beforeAll(async () => {
  portal = await startPortal();
  college = await College.open(portal);
  undisturbed = await storedFor(await college.send(files));
  expect(undisturbed.outcome).toMatchObject({ verdict: "rejected", records: { SB: { read: 10_000 } } });
  expect(undisturbed.results[0].blocks).toBeGreaterThan(0);
});

test.afterAll(() => portal.stop());

test("a worker killed mid-validation costs nothing", async () => {
  const id = await killMidWrite(() => process.kill(pidOf(portal, "worker"), "SIGKILL"));
  expect(await storedFor(id)).toEqual(undisturbed);
  expect(await attemptsAt(id)).toBe(2);
});

test("PostgreSQL killed mid-write costs nothing, and the other processes live through it", async () => {
  const others = [pidOf(portal, "web"), pidOf(portal, "worker")];
  const postgres = pidOf(portal, "postgres");
  const id = await killMidWrite(() => [postgres, ...descendants(postgres)].forEach(killIfRunning));
  expect(await storedFor(id)).toEqual(undisturbed);
  expect(await attemptsAt(id)).toBe(2);
  expect(checksums(await college.originals(portal, id))).toEqual(checksums(files));
  expect(pidOf(portal, "postgres")).not.toBe(postgres);
  expect([pidOf(portal, "web"), pidOf(portal, "worker")]).toEqual(others);
});

test("an upload goes on when the web process is killed under it", async () => {
  const count = async () => (await query(portal, `select id from "Submission"`)).length;
  const before = await count();
  const { sending } = await holdInsert(portal, MID_UPLOAD, async (reached) => {
    const sending = college.send(files);
    await reached();
    process.kill(pidOf(portal, "web"), "SIGKILL");
    return { sending };
  });
  const id = await sending;
  expect(await storedFor(id)).toEqual(undisturbed);
  expect(checksums(await college.originals(portal, id))).toEqual(checksums(files));
  expect(await count()).toBe(before + 1);
});

test("when everything is killed at once, the next start finishes the validation", async () => {
  const id = await killMidWrite(() => {
    const serve = portal.process.child.pid!;
    [serve, ...descendants(serve)].forEach(killIfRunning);
  });
  await portal.process.exited;
  portal = await startPortal({ env: portal.env });
  expect(await storedFor(id)).toEqual(undisturbed);
});
