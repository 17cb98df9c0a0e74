import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("rules")
    .description("work with rule sets")
    .command("test")
    .description("check a rule set and run its examples")
    .argument("<file>", "a rule file, or the folder of a whole set")
    .option("--json", "print the outcome as JSON")
    .addHelpText("after", "\nExits 0 when the set can be used, 1 when it is refused, and 2 when it could not run.")
    .action(async (path: string, options: { json?: boolean }) => {
      const { testAndPrint } = await import("./test-rule-path");
      await testAndPrint(path, options);
    });
}
