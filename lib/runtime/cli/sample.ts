import { type Command, InvalidArgumentError, Option } from "commander";
import type { SampleOptions } from "./write-sample";

function wholeNumber(value: string): number {
  if (!/^\d{1,6}$/.test(value)) throw new InvalidArgumentError("It must be a whole number under a million.");
  return Number(value);
}

export function register(program: Command): void {
  program
    .command("sample")
    .description("write a made-up set of files to try Termgate with")
    .argument("<folder>", "where to write them")
    .option("--collection <id>", "ca-term, ca-annual, ca-employee, wa-student or wa-wabers (default: by the term)")
    .option("--college <codes>", "one college, or several of one California district", (codes) => codes.split(","))
    .option("--term <code>", "such as 267 or C672")
    .option("--students <count>", "at each college", wholeNumber, 200)
    .option("--seed <number>", "the same seed gives the same files", wholeNumber, 1)
    .addOption(
      new Option("--mistakes <kind>", "what to get wrong").choices(["none", "typical", "every-record"]).default("none"),
    )
    .action(async (folder: string, options: SampleOptions) => {
      const { writeSample } = await import("./write-sample");
      await writeSample(folder, options);
    });
}
