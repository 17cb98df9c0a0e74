import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("worker")
    .description("run a further worker, with the same settings as serve")
    .action(async () => {
      const { runWorker } = await import("@/lib/runtime/server/run-worker");
      await runWorker();
    });
}
