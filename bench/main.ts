import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { startPortal } from "./portal";
import { markdownTable, formatCount, type Figure } from "./report";
import { benchCheck } from "./sections/check";
import { benchPages } from "./sections/pages";
import { benchStatewide } from "./sections/statewide";
import { benchStore } from "./sections/store";
import { TermSets } from "./term-sets";

const SECTIONS = ["check", "store", "pages", "statewide"];

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

const { only, students, runs, colleges } = new Command("npm run bench --")
  .description("Measures Termgate and its peers, and prints a Markdown table")
  .addOption(new Option("--only <section...>", "the sections to run").choices(SECTIONS).default(SECTIONS))
  .option("--students <count>", "in the usual term; the large one has ten times as many", positive, 25_000)
  .option("--runs <count>", "of each timing, whose median is reported", positive, 3)
  .option("--colleges <count>", "in the statewide run", positive, 116)
  .parse()
  .opts<{ only: string[]; students: number; runs: number; colleges: number }>();

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-bench-"));
const sets = new TermSets(folder, students);
const figures: Figure[] = [];

async function measureAll(interrupted: Promise<never>): Promise<void> {
  const run = async (section: string, measure: () => Promise<Figure[]>): Promise<void> => {
    if (only.includes(section)) figures.push(...(await Promise.race([measure(), interrupted])));
  };
  await run("check", () => benchCheck(sets, runs));
  if (only.every((section) => section === "check")) return;
  const portal = await startPortal(folder);
  try {
    await run("store", () => benchStore(sets, runs, portal));
    await run("pages", () => benchPages(sets, portal));
    await run("statewide", () => benchStatewide(sets, colleges, portal));
  } finally {
    await portal.stop();
  }
}

// The database runs detached, so Ctrl-C has to go through the clean-up, however often it comes.
const interrupted = new Promise<never>((_, reject) => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => reject(new Error("Interrupted.")));
});
interrupted.catch(() => {});

try {
  await measureAll(interrupted);
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
fs.rmSync(folder, { recursive: true, force: true });
console.log(
  `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${formatCount(os.totalmem() / 2 ** 30)} GB, Node ${process.version}. ` +
    `Usual term: ${formatCount(students)} students. Median of ${runs}.\n\n${markdownTable(figures)}`,
);
process.exit();
