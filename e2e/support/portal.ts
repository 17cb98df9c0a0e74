import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/lib/platform/config/free-port";
import { TermgateProcess, type Environment } from "./termgate-process";

export interface Portal {
  url: string;
  dataDir: string;
  /** Pass this to `termgate(...)` to run a command on the portal's host. */
  env: Environment;
}

export interface OwnPortal extends Portal {
  process: TermgateProcess;
  /** Stops every process and removes the data. */
  stop(): Promise<void>;
}

/** The portal with demo data that all specs share. */
export function sharedPortal(): Portal {
  const { E2E_URL: url, E2E_DATA_DIR: dataDir } = process.env;
  if (!url || !dataDir) throw new Error("Set both E2E_URL and E2E_DATA_DIR to test a portal that is already running.");
  return { url, dataDir, env: { TERMGATE_DATA_DIR: dataDir, TERMGATE_URL: url } };
}

export function temporaryFolder() {
  return fs.mkdtempSync(path.join(os.tmpdir(), "termgate-e2e-"));
}

/** Starts a portal of the spec's own, for settings or faults that the shared one must not have. */
export async function startPortal({
  demo = false,
  env = {} as Environment,
  bin = undefined as string | undefined,
} = {}): Promise<OwnPortal> {
  const dataDir = env.TERMGATE_DATA_DIR ?? temporaryFolder();
  const port = env.PORT ?? String(await freePort());
  const settings = { ...env, PORT: port, TERMGATE_DATA_DIR: dataDir };
  const server = new TermgateProcess(["serve", ...(demo ? ["--demo"] : [])], settings, bin);
  const url = `http://127.0.0.1:${port}`;
  await untilHealthy(url, server);
  return {
    url,
    dataDir,
    env: settings,
    process: server,
    async stop() {
      await server.stop();
      fs.rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

async function isHealthy(url: string) {
  return fetch(`${url}/api/health`).then(
    (response) => response.ok,
    () => false,
  );
}

async function untilHealthy(url: string, server: TermgateProcess) {
  while (!(await isHealthy(url))) {
    if (!server.running) throw new Error(`The portal did not start.\n${server.output}`);
    await sleep(200);
  }
}
