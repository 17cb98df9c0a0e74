// Writes the Prisma client and the shipped rules, which the type checker, editors and tests need.
import { generatePrismaClient } from "../bin/build/prisma-client.js";
import { generateShippedRules } from "../bin/build/shipped-rules.js";
import { packageRoot } from "../bin/build/workspace.js";

await generatePrismaClient(packageRoot);
await generateShippedRules(packageRoot);
