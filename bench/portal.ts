import { randomBytes } from "node:crypto";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildPortal } from "@/bin/build/portal";
import { organizationIdOf, type Actor } from "@/lib/access";
import { syncOrganizations } from "@/lib/features/organizations/sync-organizations";
import { createUser, type NewUser } from "@/lib/features/people/create-user";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { freePort } from "@/lib/platform/config/free-port";
import { projectRoot } from "@/lib/platform/config/project-root";
import { disconnect, pool } from "@/lib/platform/db/client";
import { startEmbeddedPostgres } from "@/lib/platform/db/embedded/start-postgres";
import { openDatabase } from "@/lib/platform/db/open-database";
import { newRequestKey, sendSubmission } from "@/lib/features/uploads/client";
import { createWindow } from "@/lib/features/windows/create-window";
import { addDays, today } from "@/lib/shared/days";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { note } from "./report";
import { Service } from "./service";
import { openFiles, TERM, type TermSet } from "./term-sets";

export interface Portal {
  url: string;
  windowId: string;
  web: Service;
  worker: Service;
  databasePid: number;
  stop(): Promise<void>;
}

export const PASSWORD = randomBytes(16).toString("hex");

const POLL_MS = 25;

/** A portal as it is deployed, with a durable database of its own, and with the term's window open. */
export async function startPortal(folder: string): Promise<Portal> {
  note("Starting the portal");
  await buildPortal(projectRoot(), { onBuild: () => note("Building the portal") });
  const dataDir = path.join(folder, "data");
  const postgres = await startEmbeddedPostgres(dataDir);
  const running: Service[] = [];
  async function stop(): Promise<void> {
    await Promise.all(running.map((service) => service.stop()));
    await disconnect();
    await postgres.stop();
  }

  try {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    // Whatever the shell has set, the benchmark must never reach a real database or mail server.
    for (const name of Object.keys(process.env)) if (/^(SMTP_|OIDC_|HOST$)/.test(name)) delete process.env[name];
    Object.assign(process.env, {
      DATABASE_URL: postgres.url,
      TERMGATE_DATA_DIR: dataDir,
      TERMGATE_KEY: randomBytes(32).toString("hex"),
      TERMGATE_URL: url,
      TERMGATE_LOG_LEVEL: "warn",
      PORT: String(port),
    });
    await openDatabase();
    await syncOrganizations();
    const admin = await addPerson({ role: "admin", states: ["CA"] });
    const { id: windowId } = await createWindow(admin, {
      collection: "ca-term",
      term: TERM,
      opensOn: today(),
      dueOn: addDays(today(), 7),
    });
    await setWindowStatus(admin, { windowId, status: "open" });
    running.push(await Service.start("worker"));
    running.push(await Service.start("web"));
    return { url, windowId, web: running[1], worker: running[0], databasePid: postgres.pid()!, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export function addPerson(person: Omit<NewUser, "email" | "name">): Promise<Actor> {
  return createUser({ ...person, email: `${randomBytes(8).toString("hex")}@bench.example`, name: "Benchmark" });
}

export async function tokenFor(college: string): Promise<string> {
  return createToken(await addPerson({ role: "staff", organizationId: organizationIdOf("CA", college) }), {
    name: "Benchmark",
  });
}

/** Sends a set over HTTP as `termgate submit` does, and gives the submission's id. */
export async function send({ url, windowId }: Portal, token: string, set: TermSet): Promise<string> {
  const { id } = await sendSubmission(await openFiles(set), { windowId, requestKey: newRequestKey() }, { url, token });
  return id;
}

export async function untilVerdict(submissionId: string): Promise<void> {
  const finished = `SELECT FROM "Result" WHERE "submissionId" = $1 AND state IN ('done', 'failed')`;
  const start = performance.now();
  // Asking takes CPU from the work, so it asks less often as time passes, and is at most 0.5% late.
  while ((await pool().query(finished, [submissionId])).rowCount === 0)
    await sleep(Math.max(POLL_MS, (performance.now() - start) / 200));
}
