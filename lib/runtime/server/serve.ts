import { checkAccessSettings } from "./check-settings";
import { freePort } from "@/lib/platform/config/free-port";
import { settings } from "@/lib/platform/config/settings";
import { openUpgradedDatabase } from "./open-upgraded-database";
import { log } from "@/lib/platform/log";
import { buildPortal } from "./build-portal";
import { formatDemoSignIns, readDemoSignIns, saveDemoSignIns } from "@/lib/runtime/demo/demo-sign-ins";
import { stopSignal, untilStopped } from "./stop-signal";
import { superviseChild, type SupervisedChild } from "./supervise-child";
import { supervisePostgres } from "./supervise-postgres";

/** Runs the database, a worker and the portal until asked to stop, restarting any of them that dies. */
export async function serve({ demo, dev }: { demo?: boolean; dev?: boolean }): Promise<void> {
  const signal = stopSignal();
  checkAccessSettings();
  await assertCanListen();
  const database = await openUpgradedDatabase();
  const postgres = database.embedded && supervisePostgres(database.embedded);
  const children: SupervisedChild[] = [];

  async function start(command: string, options?: string[]): Promise<void> {
    signal.throwIfAborted();
    const child = superviseChild(command, options);
    children.push(child);
    await Promise.race([child.ready, untilStopped(signal)]);
    signal.throwIfAborted();
  }

  try {
    if (database.embedded) console.log(await database.embedded.describe());
    // A stop waits for both, so that it never leaves half a demo behind.
    const steps = await Promise.allSettled([dev || buildPortal(signal), demo && fillDemo()]);
    for (const step of steps) if (step.status === "rejected") throw step.reason;
    if (demo) console.log(`\n${formatDemoSignIns(readDemoSignIns(settings().dataDir))}`);
    await Promise.all([start("worker"), start("web", dev ? ["--dev"] : [])]);
    console.log(`\nTermgate is ready at ${settings().publicUrl}\nPress Ctrl-C to stop it.`);
    await untilStopped(signal);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await Promise.all(children.map((child) => child.stop()));
    await postgres?.stop();
    await database.close();
  }
}

async function assertCanListen(): Promise<void> {
  const { port, host } = settings();
  await freePort(port, host).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop the program that holds it, or choose another port, as in PORT=${port + 1}.`
        : `Cannot listen on ${host}, port ${port} (${error.code}). Check HOST and PORT.`,
    );
  });
}

async function fillDemo(): Promise<void> {
  const { seedDemo } = await import("@/lib/runtime/demo/seed-demo");
  const { level } = log;
  // A line for each made-up submission would bury the sign-ins.
  if (level === "info") log.level = "warn";
  await seedDemo((signIns) => {
    saveDemoSignIns(settings().dataDir, signIns);
    console.log("Adding demo data.");
  });
  log.level = level;
}
