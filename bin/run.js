// Runs one of the project's TypeScript files: node bin/run.js FILE [ARGUMENT...]
import path from "node:path";
import { runTypeScript } from "./build/run-typescript.js";

const [file] = process.argv.splice(2, 1);

await runTypeScript(path.resolve(file), { database: true });
