import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("web")
    .description("run the portal alone, with the same settings as serve")
    .option("--dev", "reload pages as their source changes")
    .action(async (options: { dev?: boolean }) => {
      const { runWeb } = await import("@/lib/runtime/server/run-web");
      await runWeb(options);
    });
}
