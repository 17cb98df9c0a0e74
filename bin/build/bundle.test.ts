import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "termgate-bundle-")));
const write = (name, text) => fs.writeFileSync(path.join(root, name), text);
afterAll(() => fs.rmSync(root, { recursive: true }));

async function bundleAndRun() {
  const script = `import { bundle } from ${JSON.stringify(new URL("bundle.js", import.meta.url).href)};
    await import(await bundle(process.cwd(), process.cwd() + "/main.ts", { database: false }));`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script], { cwd: root });
  return stdout.trim();
}

test("processes that start together all run, and a changed import is picked up", async () => {
  write("package.json", '{ "type": "module" }');
  write("tsconfig.json", "{}");
  write("main.ts", 'console.log((await import("./word")).word); export {};');
  write("word.ts", 'export const word: string = "first";');
  expect(await Promise.all([bundleAndRun(), bundleAndRun(), bundleAndRun()])).toEqual(["first", "first", "first"]);

  write("word.ts", 'export const word: string = "second";');
  expect(await bundleAndRun()).toBe("second");
});
