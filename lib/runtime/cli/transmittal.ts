import { writeFile } from "node:fs/promises";
import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("transmittal")
    .alias("tx")
    .description("write the TX file that counts a set of California files")
    .argument("<files...>", "the files to be sent")
    .option("-o, --output <file>", "write to this file instead of standard output")
    .option("--rules <file>", "count the record types of this rule set too")
    .action(async (paths: string[], { output, rules }: { output?: string; rules?: string }) => {
      const { readRules } = await import("./read-rules");
      const { checkPaths } = await import("./check-paths");
      const { writeTransmittal } = await import("@/lib/states/california/write-transmittal");
      const { collection, reporter, term, records, files, findings } = await checkPaths(
        await readRules(rules),
        paths,
        {},
        { examplesPerEdit: 1 },
      );
      const unreadable = files.find(({ readable }) => !readable);
      if (unreadable) {
        const cause = findings.find(({ file, severity }) => file === unreadable.name && severity === "error");
        throw new Error(`Cannot count ${unreadable.name}. ${cause?.message ?? ""}`);
      }
      if (!collection?.startsWith("ca-") || !reporter || !term) {
        throw new Error("These are not California files with a college and a term, so they have no TX file.");
      }
      const { text } = writeTransmittal({ reporter, term, records });
      if (output) await writeFile(output, text);
      else process.stdout.write(text);
    });
}
