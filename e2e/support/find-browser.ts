import fs from "node:fs";
import path from "node:path";

/** A Chromium that needs no download. Undefined leaves the choice to Playwright. */
export async function findBrowser(): Promise<string | undefined> {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((file) => fs.existsSync(file));
  if (onPath || process.platform !== "linux" || process.arch !== "x64") return onPath;

  // The package unpacks under TMPDIR, where another user's copy would be out of our reach.
  const unpackIn = path.resolve(import.meta.dirname, "../../.cache/chromium");
  fs.mkdirSync(unpackIn, { recursive: true });
  const { TMPDIR } = process.env;
  process.env.TMPDIR = unpackIn;
  try {
    const { default: chromium } = await import("@sparticuz/chromium");
    return await chromium.executablePath();
  } finally {
    if (TMPDIR) process.env.TMPDIR = TMPDIR;
    else delete process.env.TMPDIR;
  }
}
