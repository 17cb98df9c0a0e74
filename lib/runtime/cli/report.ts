import type { Command } from "commander";
import type { ReportOptions } from "./report-paths";
import { withSetOptions } from "./set-options";

export function register(program: Command): void {
  withSetOptions(
    program.command("report").description("estimate California's FTES, or build Washington's federal tables"),
  )
    .option("--rules <file>", "check under this rule set, in place of the shipped one")
    .option("--json", "print the report as JSON, with every section and list")
    .option("--multiplier <weeks>", "the term length multiplier (default: 17.5, or 11.67 for a quarter)")
    .option("--rate <dollars>", "the dollars that one FTES earns")
    .option("--post-test-hours <hours>", "the hours after which a post-test is due (default: 45)")
    .option("--xlsx <file>", "also write the federal tables to this workbook")
    .option("--force", "replace the workbook if it exists")
    .addHelpText("after", "\nExits 0 when the report was made, whatever the verdict, and 2 when it could not run.")
    .action(async (paths: string[], options: ReportOptions) => {
      const { reportPaths } = await import("./report-paths");
      await reportPaths(paths, options);
    });
}
