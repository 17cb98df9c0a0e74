import { basename } from "node:path";
import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("template")
    .description("write a blank template for a Washington table or collection")
    .argument("<file>", "named for what it is to hold: STUDENT.csv, tblHours.xlsx, wa-wabers.xlsx, wa-wabers.zip")
    .option("--force", "replace a file that exists")
    .action(async (path: string, { force }: { force?: boolean }) => {
      const [{ washington }, { nameTemplates, writeTemplate }, { saveFiles }] = await Promise.all([
        import("@/lib/states/washington"),
        import("@/lib/states/washington/completed/write-template"),
        import("./save-files"),
      ]);
      const template = writeTemplate(washington, basename(path));
      if (!template) throw new Error(`There is no template ${basename(path)}. ${nameTemplates(washington)}`);
      await saveFiles([[path, template]], force);
    });
}
