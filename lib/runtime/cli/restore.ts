import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("restore")
    .description("load a backup into an empty database; needs the same encryption key")
    .argument("<file>", "a file that `termgate backup` wrote")
    .action(async (file: string) => {
      const { runRestore } = await import("@/lib/runtime/backup/run-restore");
      await runRestore(file);
    });
}
