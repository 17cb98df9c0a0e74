#!/usr/bin/env node
import { runTypeScript } from "./build/run-typescript.js";

// Other commands start without the Prisma client, which takes seconds to generate.
const DATABASE_COMMANDS = ["serve", "web", "worker", "token", "admin", "backup", "restore", "key"];

await runTypeScript("lib/runtime/cli/main.ts", { database: DATABASE_COMMANDS.includes(process.argv[2]) });
