import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("backup")
    .description("save the whole database, originals included, while the portal runs")
    .argument("<file>", "the ZIP file to write")
    .action(async (file: string) => {
      const { runBackup } = await import("@/lib/runtime/backup/run-backup");
      await runBackup(file);
    });
}
