import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "../with-connection";
import { binariesOf, PACKAGED_MAJOR, preferredBinaries } from "./binaries";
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

test("the first whole, runnable server of a supported version on the PATH makes a new cluster", () => {
  const wanted = installed("15.18 (Debian 15.18-1)");
  const folders = [
    installed("14.20"),
    installed("18beta1"),
    installed("18.6", { programs: ["initdb"] }),
    installed("18.6", { mode: 0o644 }),
    wanted,
    installed("18.7"),
  ];
  vi.stubEnv("PATH", folders.join(path.delimiter));
  expect(preferredBinaries()).toEqual({ folder: wanted, major: 15 });
});

test("a cluster stays with its major version", () => {
  const [cluster, older, newer] = [openFolder(), installed("16.4"), installed("17.2")];
  const madeBy = (major) => fs.writeFileSync(path.join(cluster, "PG_VERSION"), `${major}\n`);
  vi.stubEnv("PATH", [older, newer].join(path.delimiter));
  madeBy(17);
  expect(binariesOf(cluster).folder).toBe(newer);
  madeBy(PACKAGED_MAJOR);
  expect(binariesOf(cluster).major).toBe(PACKAGED_MAJOR);
  madeBy(99);
  expect(() => binariesOf(cluster)).toThrow("made by PostgreSQL 99, which is not on the PATH");
});

test("npm's copy is of the version that we take it for", () => {
  const version = execFileSync(path.join(packagedBinaries(), "postgres"), ["--version"], { encoding: "utf8" });
  expect(version).toContain(`(PostgreSQL) ${PACKAGED_MAJOR}.`);
});

test("data stays whole when the machine gains or loses a server of its own", async () => {
  const folder = openFolder();
  const withServer = process.env.PATH;
  async function query(searchPath, sql) {
    vi.stubEnv("PATH", searchPath);
    const server = await startEmbeddedPostgres(folder, { durable: false });
    expect(await server.describe()).toMatch(/runs PostgreSQL \d+\.\d+.*: (\/.*postgres|.*from npm)$/);
    return withConnection(server.url, (connection) => connection.query(sql)).finally(server.stop);
  }
  await query("", "create table kept as select 'Muñoz' as name");
  await query(withServer, "insert into kept values ('Zoë')");
  expect((await query("", "select upper(name) from kept order by name")).rows).toEqual([
    { upper: "MUÑOZ" },
    { upper: "ZOË" },
  ]);
});
