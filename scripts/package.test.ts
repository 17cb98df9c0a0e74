import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";

test("the tarball that npm pack makes checks files outside the checkout, and writes nothing into itself", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-test-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const installed = path.join(folder, "project/node_modules/termgate");
  fs.mkdirSync(installed, { recursive: true });
  const [{ filename }] = JSON.parse(
    execFileSync("npm", ["pack", "--json", "--pack-destination", folder], { encoding: "utf8" }),
  );
  execFileSync("tar", ["-xzf", path.join(folder, filename), "--strip-components=1", "-C", installed]);
  // Stands in for installing its dependencies, which needs the network.
  fs.symlinkSync(path.resolve("node_modules"), path.join(folder, "node_modules"));
  const before = fs.readdirSync(installed, { recursive: true });

  const termgate = (...args) =>
    execFileSync(process.execPath, [path.join(installed, "bin/termgate.js"), ...args], {
      cwd: folder,
      env: { ...process.env, XDG_CACHE_HOME: path.join(folder, "cache") },
      encoding: "utf8",
    });
  termgate("sample", "files", "--students", "40");
  expect(JSON.parse(termgate("check", "--json", "files"))).toMatchObject({
    verdict: "accepted",
    records: { SB: { read: 40 } },
  });
  expect(fs.readdirSync(installed, { recursive: true })).toEqual(before);
});
