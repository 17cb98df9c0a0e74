import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withConnection } from "../with-connection";
import { clusterFolder, startEmbeddedPostgres } from "./start-postgres";

test.runIf(process.platform === "linux")("another folder's server is never taken for this one's", async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-test-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  async function start(name) {
    const server = await startEmbeddedPostgres(path.join(folder, name), { durable: false });
    onTestFinished(server.stop);
    return server;
  }
  const pidFile = (name) => path.join(clusterFolder(path.join(folder, name)), "postmaster.pid");

  const [other, stopped] = await Promise.all([start("other"), start("own")]);
  await stopped.stop();
  // As in a copied folder, or after a power cut when the old process id has gone to another server.
  fs.copyFileSync(pidFile("other"), pidFile("own"));

  const own = await start("own");
  expect(own.adopted).toBe(false);
  await withConnection(own.url, (connection) => connection.query("select 1"));
  await own.stop();
  await withConnection(other.url, (connection) => connection.query("select 1"));
});
