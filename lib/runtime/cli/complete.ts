import type { Command } from "commander";
import { type SetOptions, withSetOptions } from "./set-options";

export function register(program: Command): void {
  withSetOptions(program.command("complete").description("fill in the derived columns of Washington tables"))
    .requiredOption(
      "-o, --output <path>",
      "a .xlsx workbook, a .csv file for one table, a .zip, or a folder for CSV files",
    )
    .option("--force", "replace files that exist")
    .addHelpText(
      "after",
      "\nThe output holds every value in clear. Rejected rows are written too, with the value that failed." +
        "\nExits 0 when the files are accepted, 1 for any other verdict, and 2 when it could not run.",
    )
    .action(async (paths: string[], options: SetOptions & { output: string; force?: boolean }) => {
      const { completePaths } = await import("./complete-paths");
      await completePaths(paths, options);
    });
}
