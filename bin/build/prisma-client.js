import { buildOnce } from "./build-once.js";
import { listFiles } from "./fingerprint.js";

/**
 * Brings lib/platform/db/generated up to date with the schema.
 * @param {string} root
 * @returns {Promise<void>}
 */
export function generatePrismaClient(root) {
  const sources = listFiles(root, ["prisma/schema.prisma", "prisma/models", "node_modules/prisma/package.json"]);
  return buildOnce({ root, sources, output: "lib/platform/db/generated" }, async () => {
    const { runTool } = await import("./run-tool.js");
    // Generating never runs the schema engine, but Prisma downloads it unless this names an existing file.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
    await runTool(root, ["prisma", "build/index.js", "generate", "--no-hints"], { env });
  });
}
