import { createHash } from "node:crypto";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { findBehind } from "@/lib/features/reports/catch-up";
import { retryResult } from "@/lib/features/submissions/validating/retry-result";
import { newRequestKey, sendSubmission, UploadError } from "@/lib/features/uploads/client";
import { readChunks } from "@/lib/features/uploads/open-original";
import { db, pool } from "@/lib/platform/db/client";
import { Random } from "@/lib/states/synthetic/random";
import { expectRight } from "../expect-right";
import { isUnfinished, until, type Portal } from "../portal";
import { childrenOf } from "../process-usage";
import { formatCount, note, type Figure } from "../report";
import { Service } from "../service";
import { openFiles, type TermSet, type TermSets } from "../term-sets";

const SENDERS = 3;
const STUDENTS = [100, 1000, 4000];
const VICTIMS = ["web", "worker", "PostgreSQL"] as const;
/** Long enough for a scheduled job to make up for one that was lost. */
const SETTLE_MS = 7 * 60_000;

/** Kills processes at random while colleges send one version after another. Nothing may be lost, doubled or stuck. */
export async function soak(sets: TermSets, portal: Portal, kills: number, seed: number): Promise<Figure[]> {
  const sent = new Map<string, TermSet>();
  let killing = true;
  async function keepSending(college: string): Promise<void> {
    const random = new Random(seed, Number(college));
    while (killing) {
      const set = sets.of("soak", college, random.pick(STUDENTS), random.chance(0.5) ? "none" : "every-record");
      const id = await sendUntilTaken(portal, set);
      if (sent.has(id)) throw new Error("Two uploads were given one submission.");
      sent.set(id, set);
      // Half the time the next version is on its way before this one has a verdict.
      if (random.chance(0.5)) await until(async () => !killing || !(await isUnfinished(id).catch(() => true)));
    }
  }

  const killed = { web: 0, worker: 0, PostgreSQL: 0 };
  async function keepKilling(): Promise<void> {
    const random = new Random(seed);
    for (let count = 1; count <= kills && killing; count++) {
      await sleep(random.between(100, 2000));
      const victim = random.pick(VICTIMS);
      killed[victim]++;
      await killAndRestart(portal, victim);
      if (count % 10 === 0) note(`${count} kills, ${sent.size} versions sent`);
    }
  }
  const work = [keepKilling(), ...[...portal.tokens.keys()].slice(0, SENDERS).map(keepSending)];
  const outcomes = await Promise.allSettled(work.map((one) => one.finally(() => (killing = false))));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;

  const retried = await settle(portal);
  await expectWhole(portal, sent);
  const again = await db().result.count({ where: { attempts: { gt: 1 } } });
  const victims = Object.entries(killed).map(([victim, count]) => `${victim} ${count}`);
  return [
    {
      measure: `Soak: ${kills} kills (${victims.join(", ")}), seed ${seed}`,
      result:
        `${formatCount(sent.size)} versions, none lost, doubled or stuck; ${again} checked again by themselves, ` +
        `and ${retried} by an admin's retry after every attempt was killed`,
    },
  ];
}

/** The client waits ever longer and then gives up. This sender runs it again at once, so that kills meet uploads. */
async function sendUntilTaken({ url, windowId, tokens }: Portal, set: TermSet): Promise<string> {
  const request = { windowId, requestKey: newRequestKey() };
  const portal = { url, token: tokens.get(set.college), maxRetries: 1 };
  for (const deadline = Date.now() + SETTLE_MS; ;) {
    try {
      return (await sendSubmission(await openFiles(set), request, portal)).id;
    } catch (error) {
      if (!(error instanceof UploadError) || (error.status ?? 500) < 500 || Date.now() > deadline) throw error;
    }
  }
}

async function killAndRestart(portal: Portal, victim: (typeof VICTIMS)[number]): Promise<void> {
  for (const name of ["web", "worker"] as const) {
    if (!portal[name].isRunning) throw new Error(`The ${name} process died without being killed.`);
  }
  if (victim !== "PostgreSQL") {
    await portal[victim].stop("SIGKILL");
    await (portal[victim] = new Service(portal.release, victim)).ready;
    return;
  }
  const postmaster = portal.postgres.pid()!;
  for (const pid of [postmaster, ...childrenOf(postmaster)]) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It saw its parent die, and left.
    }
  }
  const answers = (): Promise<boolean> =>
    portal.postgres
      .revive()
      .then(() => pool().query("SELECT"))
      .then(Boolean, () => false);
  await until(answers);
}

/** Gives the number of validations that had used up their attempts, which the jobs page would show an admin. */
async function settle({ admin }: Portal): Promise<number> {
  const deadline = Date.now() + SETTLE_MS;
  let retried = 0;
  await until(async () => {
    if (Date.now() > deadline) throw new Error("A validation, or the copy for the SQL views, is stuck.");
    if (await isUnfinished()) return false;
    const failed = await db().result.findMany({ where: { state: "failed" } });
    for (const { id } of failed) await retryResult(admin, id);
    retried += failed.length;
    return failed.length === 0 && (await findBehind()).length === 0;
  });
  return retried;
}

async function expectWhole(portal: Portal, sent: ReadonlyMap<string, TermSet>): Promise<void> {
  const submissions = await db().submission.findMany({
    include: { results: true, files: { include: { original: true }, orderBy: { position: "asc" } } },
    orderBy: { version: "asc" },
  });
  if (submissions.length !== sent.size)
    throw new Error(`${sent.size} versions were sent, but ${submissions.length} are stored.`);
  const standing = new Map<string, number>();
  for (const { id, results, files, currentResultId, organizationId } of submissions) {
    const set = sent.get(id)!;
    if (results.length !== 1 || results[0].id !== currentResultId)
      throw new Error(`Version ${id} has the wrong results.`);
    await expectRight(portal, id, set);
    if (set.mistakes === "none")
      standing.set(organizationId, set.files.find(({ name }) => name.includes("SX"))!.records);
    for (const [index, { path }] of set.files.entries()) {
      const hash = createHash("sha256");
      for await (const chunk of readChunks(files[index].original)) hash.update(chunk);
      const expected = createHash("sha256").update(fs.readFileSync(path)).digest("hex");
      if (hash.digest("hex") !== expected)
        throw new Error(`An original of version ${id} is not the file that was sent.`);
    }
  }
  const enrollments = [...standing.values()].reduce((sum, count) => sum + count, 0);
  const { rows } = await pool().query<{ count: number }>("SELECT count(*)::int FROM analytics.sx");
  if (rows[0].count !== enrollments)
    throw new Error(`The SQL views hold ${rows[0].count} of ${enrollments} enrollments.`);
}
