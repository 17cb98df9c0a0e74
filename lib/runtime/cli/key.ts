import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("key")
    .description("manage the encryption key, on the server's host")
    .command("rotate")
    .description("re-encrypt the database with the key in TERMGATE_NEW_KEY, while the portal is stopped")
    .action(async () => {
      const { runRotation } = await import("@/lib/runtime/rotation/run-rotation");
      await runRotation();
    });
}
