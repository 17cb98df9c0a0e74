import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.js";
import { generatePrismaClient } from "./prisma-client.js";
import { generateShippedRules } from "./shipped-rules.js";
import { packageRoot, prepareWorkspace } from "./workspace.js";

/**
 * Builds whatever `entry` needs and is missing or stale, then runs it in this process.
 * @param {string} entry
 * @param {{ database: boolean }} options
 * @returns {Promise<void>}
 */
export async function runTypeScript(entry, { database }) {
  let bundled;
  try {
    const root = prepareWorkspace();
    process.env.TERMGATE_ROOT = root;
    // A workspace copy is disposable, so the data must live somewhere else.
    if (root !== packageRoot) process.env.TERMGATE_DATA_DIR ||= path.join(os.homedir(), ".termgate");
    await generateShippedRules(root);
    if (database) await generatePrismaClient(root);
    bundled = await bundle(root, path.resolve(root, entry), { database });
  } catch (error) {
    console.error(`termgate: could not prepare the program. ${error.message}`);
    process.exit(2);
  }
  await import(pathToFileURL(bundled).href);
}
