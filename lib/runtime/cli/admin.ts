import type { Command } from "commander";
import type { IssuedLink } from "@/lib/features/people/password-links/issue-link";

export function register(program: Command): void {
  const admin = program
    .command("admin")
    .description("make the first admin or recover an account, on the server's host");

  admin
    .command("create")
    .description("make an admin, and print the link with which they choose a password")
    .argument("<email>", "their email address")
    .option("--name <name>", "their name (default: their email address)")
    .option("--state <states...>", "CA, WA or both (default: both)")
    .action(async (email: string, options: { name?: string; state?: string[] }) => {
      const { withDatabase } = await import("@/lib/platform/db/open-database");
      const { createAdmin } = await import("@/lib/features/people/create-admin");
      printLink(
        email,
        await withDatabase(() => createAdmin({ email, name: options.name ?? email, states: options.state })),
      );
    });

  admin
    .command("reset")
    .description("forget anyone's password, sign them out, and print the link with which they choose another")
    .argument("<email>", "their email address")
    .action(async (email: string) => {
      const { assertDatabaseExists, withDatabase } = await import("@/lib/platform/db/open-database");
      const { resetSignInAsOperator } = await import("@/lib/features/people/reset-sign-in");
      assertDatabaseExists();
      printLink(email, await withDatabase(() => resetSignInAsOperator(email)));
    });

  admin
    .command("reset-authenticator")
    .description("forget anyone's authenticator and recovery codes, and sign them out")
    .argument("<email>", "their email address")
    .action(async (email: string) => {
      const { assertDatabaseExists, withDatabase } = await import("@/lib/platform/db/open-database");
      const { resetAuthenticatorAsOperator } = await import("@/lib/features/people/authenticator/reset-authenticator");
      assertDatabaseExists();
      await withDatabase(() => resetAuthenticatorAsOperator(email));
      console.log(`${email} can sign in with their password, and set up another authenticator.`);
    });
}

function printLink(email: string, { url, lasts }: IssuedLink): void {
  console.error(`With the portal running, ${email} can choose a password here. The link works once, for ${lasts}.`);
  console.log(url);
}
