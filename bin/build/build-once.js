import fs from "node:fs";
import path from "node:path";
import { fingerprint, readIfPresent } from "./fingerprint.js";

/**
 * Runs `build` unless `output` was built from `sources` as they are now. A second process waits for the first.
 * @param {{ root: string, sources: string[], output: string }} target
 * @param {() => Promise<unknown>} build
 * @returns {Promise<void>}
 */
export async function buildOnce({ root, sources, output }, build) {
  const stamp = path.join(root, output, "sources.stamp");
  const wanted = fingerprint(root, sources);
  if (readIfPresent(stamp) === wanted) return;

  const { withLock } = await import("./with-lock.js");
  await withLock(path.join(root, output), async () => {
    if (readIfPresent(stamp) === wanted) return;
    fs.rmSync(stamp, { force: true });
    await build();
    fs.writeFileSync(stamp, wanted);
  });
}
