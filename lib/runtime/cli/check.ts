import type { Command } from "commander";
import type { PrintOptions } from "./print-report";
import { type SetOptions, withSetOptions } from "./set-options";

export function register(program: Command): void {
  withSetOptions(program.command("check").description("check files on this computer, with no server or database"))
    .option("--tolerance <count>", "rejected records that a college may have, such as 25 or 0.5% (default: none)")
    .option("--rules <file>", "check under this rule set, in place of the shipped one")
    .option("--json", "print the report as JSON")
    .option("--all", "list every finding, not a few of each edit")
    .option("--full-ids", "give each finding its full id, which may be a Social Security number")
    .addHelpText(
      "after",
      "\nExits 0 when the files are accepted, 1 for any other verdict, and 2 when it could not run.",
    )
    .action(async (paths: string[], options: SetOptions & PrintOptions) => {
      const { checkAndPrint } = await import("./check-and-print");
      await checkAndPrint(paths, options);
    });
}
