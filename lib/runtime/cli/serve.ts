import type { Command } from "commander";

const SETTINGS = `
Settings, from the environment:
  PORT, HOST         where to listen (3000 on 127.0.0.1)
  TERMGATE_URL       the address that people type, if that differs
  DATABASE_URL       a PostgreSQL server (else an embedded one is started)
  TERMGATE_DATA_DIR  where the embedded database and the key file live
  TERMGATE_KEY       the encryption key (else a key file is made)`;

export function register(program: Command): void {
  program
    .command("serve")
    .description("run the portal, a worker and, unless DATABASE_URL is set, the database")
    .option("--demo", "fill an empty database with synthetic colleges' submissions, and print sign-ins")
    .option("--dev", "reload pages as their source changes")
    .addHelpText("after", SETTINGS)
    .action(async (options: { demo?: boolean; dev?: boolean }) => {
      const { serve } = await import("@/lib/runtime/server/serve");
      await serve(options);
    });
}
