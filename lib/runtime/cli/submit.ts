import { Option, type Command } from "commander";
import type { PrintOptions } from "./print-report";
import { appendList } from "./set-options";
import type { SubmitOptions } from "./submit-target";

export function register(program: Command): void {
  program
    .command("submit")
    .description("send files to a portal, wait for the verdict, and print the report")
    .argument("<files...>", "data files, ZIPs, workbooks or folders, under any names")
    .addOption(new Option("--url <url>", "the portal's address").env("TERMGATE_URL").makeOptionMandatory())
    .addOption(new Option("--token <token>", "an API token").env("TERMGATE_TOKEN").makeOptionMandatory())
    .option("--collection <id>", "ca-term, ca-annual, ca-employee, wa-student or wa-wabers (default: from the files)")
    .option("--term <code>", "such as 267 or C672 (default: from the files)")
    .option("--college <code>", "for district staff: send as this one college, not as the district")
    .option("--nothing-to-report <codes>", "files that have no records this term, such as SG,SD", appendList)
    .option("--keep", "keep the latest version's other files, and replace only these")
    .option("--wait <minutes>", "how long to wait for the verdict", "60")
    .option("--json", "print the report as JSON")
    .option("--all", "list every finding, not a few of each edit")
    .addHelpText(
      "after",
      "\nExits 0 when the files are accepted, 1 for any other verdict, and 2 when it could not run.",
    )
    .action(async (paths: string[], options: SubmitOptions & PrintOptions) => {
      const [{ submitPaths }, { printReport }, { fetchReportRules }] = await Promise.all([
        import("./submit-paths"),
        import("./print-report"),
        import("./fetch-report-rules"),
      ]);
      const report = await submitPaths(paths, options);
      const rules = options.json ? [] : await fetchReportRules(options.url, report.rulesVersion);
      await printReport(rules, report, options);
    });
}
