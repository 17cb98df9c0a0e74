import { basename } from "node:path";
import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("template")
    .description("write a blank template for a Washington table or collection")
    .argument("<file>", "named for what it is to hold: STUDENT.csv, tblHours.xlsx, wa-wabers.xlsx, wa-wabers.zip")
    .option("--force", "replace a file that exists")
    .action(async (path: string, { force }: { force?: boolean }) => {
      const [{ TEMPLATE_NAMES, writeTemplate }, { saveFiles }] = await Promise.all([
        import("@/lib/states/washington/completed/write-template"),
        import("./save-files"),
      ]);
      const template = writeTemplate(basename(path));
      if (!template) throw new Error(`There is no template ${basename(path)}. ${TEMPLATE_NAMES}`);
      await saveFiles([[path, template]], force);
    });
}
