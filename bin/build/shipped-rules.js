import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildOnce } from "./build-once.js";
import { bundle } from "./bundle.js";
import { listFiles, readIfPresent } from "./fingerprint.js";

const OUTPUT = "lib/states/generated";
const RESOLVER = "lib/runtime/cli/resolve-shipped-rules.ts";

/**
 * Brings lib/states/generated up to date with rules/. Reading the YAML takes longer than a small check does.
 * @param {string} root
 * @returns {Promise<void>}
 */
export function generateShippedRules(root) {
  const sources = listFiles(root, ["rules", "lib/engine/rules/load", "lib/engine/rules/schema.ts", RESOLVER]);
  return buildOnce({ root, sources, output: OUTPUT }, async () => {
    const resolver = await bundle(root, path.join(root, RESOLVER), { database: false });
    const { resolveShippedRules } = await import(pathToFileURL(resolver).href);
    const json = JSON.stringify(resolveShippedRules(path.join(root, "rules")));
    const file = path.join(root, OUTPUT, "documents.js");
    const text = `export default JSON.parse(${JSON.stringify(json)});\n`;
    // Left alone when nothing changed, since the builds that depend on it go by its time.
    if (readIfPresent(file) !== text) fs.writeFileSync(file, text);
  });
}
