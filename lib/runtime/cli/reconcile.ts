import type { Command } from "commander";
import type { ReconcileOptions } from "./reconcile-paths";
import { withSetOptions } from "./set-options";

export function register(program: Command): void {
  withSetOptions(program.command("reconcile").description("set California's error report beside Termgate's findings"))
    .requiredOption("--state-report <file>", "the CSV of errors that the state sent back for these files")
    .option("--draft <file>", "write a rule set that closes the gaps which the report makes plain")
    .option("--force", "replace a draft that exists")
    .option("--rules <file>", "check under this rule set, in place of the shipped one")
    .option("--json", "print the outcome as JSON")
    .option("--all", "list every entry, not the first 50 of each list")
    .addHelpText("after", "\nExits 0 when it compared them, and 2 when it could not, or the report is for other files.")
    .action(async (paths: string[], options: ReconcileOptions) => {
      const { reconcilePaths } = await import("./reconcile-paths");
      await reconcilePaths(paths, options);
    });
}
