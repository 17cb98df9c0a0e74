import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "../with-connection";
import { POSTGRES_MAJOR, postgresBinaries } from "./binaries";
import { packagedBinaries } from "./packaged-binaries";
import { startEmbeddedPostgres } from "./start-postgres";

afterEach(() => vi.unstubAllEnvs());

// Under /tmp, which the server's account can reach even when TMPDIR is private.
function openFolder() {
  const folder = fs.mkdtempSync("/tmp/termgate-test-");
  fs.chmodSync(folder, 0o755);
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

function installed(version, { programs = ["postgres", "initdb"], mode = 0o755 } = {}) {
  const folder = openFolder();
  for (const name of programs) {
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`);
    fs.chmodSync(path.join(folder, name), mode);
  }
  return folder;
}

test("the first whole, runnable server of the right version on the PATH is used", () => {
  const wanted = installed("18.6 (Debian 18.6-1)");
  const folders = [
    installed("15.18"),
    installed("19.1"),
    installed("18beta1"),
    installed("18.6", { programs: ["initdb"] }),
    installed("18.6", { mode: 0o644 }),
    wanted,
    installed("18.7"),
  ];
  vi.stubEnv("PATH", folders.join(path.delimiter));
  expect(postgresBinaries()).toBe(wanted);
});

test("npm's copy is of the same version", () => {
  const version = execFileSync(path.join(packagedBinaries(), "postgres"), ["--version"], { encoding: "utf8" });
  expect(version).toContain(`(PostgreSQL) ${POSTGRES_MAJOR}.`);
});

test("data stays whole when the machine gains or loses a server of its own", async () => {
  const folder = openFolder();
  const withServer = process.env.PATH;
  async function query(searchPath, sql) {
    vi.stubEnv("PATH", searchPath);
    const server = await startEmbeddedPostgres(folder, { durable: false });
    return withConnection(server.url, (connection) => connection.query(sql)).finally(server.stop);
  }
  await query("", "create table kept as select 'Muñoz' as name");
  await query(withServer, "insert into kept values ('Zoë')");
  expect((await query("", "select upper(name) from kept order by name")).rows).toEqual([
    { upper: "MUÑOZ" },
    { upper: "ZOË" },
  ]);
});
