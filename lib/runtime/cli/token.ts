import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("token")
    .description("make API tokens, on the server's host")
    .command("create")
    .description("print a new API token that acts as a person")
    .argument("<email>", "the person's email address")
    .option("--name <name>", "what it is for, as their account page will show", "Command line")
    .option("--days <days>", "how long it lasts (default: TERMGATE_TOKEN_MAX_DAYS, else until it is revoked)")
    .action(async (email: string, options: { name: string; days?: string }) => {
      const { assertDatabaseExists, withDatabase } = await import("@/lib/platform/db/open-database");
      const { findActor } = await import("@/lib/access/actor");
      const { createToken } = await import("@/lib/features/people/tokens/create-token");
      assertDatabaseExists();
      await withDatabase(async () => {
        const actor = await findActor({ email: email.trim().toLowerCase() });
        if (!actor) throw new Error(`${email} has no account, or it is disabled.`);
        console.log(await createToken(actor, options));
      });
    });
}
