// Writes the Prisma client, which the type checker and editors need.
import { generatePrismaClient } from "../bin/build/prisma-client.js";
import { packageRoot } from "../bin/build/workspace.js";

await generatePrismaClient(packageRoot);
