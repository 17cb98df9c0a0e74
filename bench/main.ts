import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { projectRoot } from "@/lib/platform/config/project-root";
import { startLab, type Lab } from "./lab";
import { withPortal, type Portal } from "./portal";
import { markdownTable, formatCount, note, type Figure } from "./report";
import { benchBeside, benchCheck, benchJson } from "./sections/check";
import { benchPages } from "./sections/pages";
import { soak } from "./sections/soak";
import { benchStatewide } from "./sections/statewide";
import { benchStore } from "./sections/store";
import { benchUpgrade } from "./sections/upgrade";
import type { Release } from "./service";
import { TermSets } from "./term-sets";

const SECTIONS = ["check", "store", "pages", "upgrade", "statewide", "soak"];

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

function checkout(text: string): string {
  if (fs.existsSync(path.join(text, "node_modules")) && fs.existsSync(path.join(text, "bin/termgate.js")))
    return path.resolve(text);
  throw new InvalidArgumentError("It must be a checkout of Termgate in which `npm ci` has been run.");
}

const { only, against, students, runs, colleges, kills, seed } = new Command("npm run bench --")
  .description("Measures Termgate and its peers, and prints a Markdown table")
  .addOption(new Option("--only <section...>", "the sections to run").choices(SECTIONS).default(SECTIONS))
  .option("--against <folder>", "a checkout of release 0.1.0, to measure beside this one and to upgrade from", checkout)
  .option("--students <count>", "in the usual term; the large one has ten times as many", positive, 25_000)
  .option("--runs <count>", "of each timing, whose median is reported", positive, 1)
  .option("--colleges <count>", "in the statewide run", positive, 116)
  .option("--kills <count>", "in the soak", positive, 100)
  .option("--seed <number>", "of the soak's choices", positive, 1)
  .parse()
  .opts<{ only: string[]; against?: string } & Record<"students" | "runs" | "colleges" | "kills" | "seed", number>>();

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-bench-"));
const sets = new TermSets(folder, students);
const current: Release = { root: projectRoot(), isEarlier: false };
const releases = against ? [{ root: against, isEarlier: true }, current] : [current];
const [figures, earlier]: Figure[][] = [[], []];

// The database runs detached, so Ctrl-C has to go through the clean-up, however often it comes.
const interrupted = new Promise<never>((_, reject) => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => reject(new Error("Interrupted.")));
});
interrupted.catch(() => {});

async function run(section: string, release: Release, measure: () => Promise<Figure[]>): Promise<void> {
  if (!only.includes(section)) return;
  note(`${section}: ${release.isEarlier ? "the earlier release" : "this release"}`);
  (release.isEarlier ? earlier : figures).push(...(await Promise.race([measure(), interrupted])));
}

async function measurePortals(lab: Lab): Promise<void> {
  const inPortal = async (
    sections: string[],
    release: Release,
    work: (portal: Portal) => Promise<void>,
  ): Promise<void> => {
    if (sections.some((section) => only.includes(section))) await withPortal(lab, release, work);
  };
  for (const release of releases) {
    await inPortal(["store", "pages", ...(release.isEarlier ? ["upgrade"] : [])], release, async (portal) => {
      await run("store", release, () => benchStore(sets, runs, portal));
      await run("pages", release, () => benchPages(sets, portal));
      if (release.isEarlier) await run("upgrade", current, () => benchUpgrade(sets, portal, current));
    });
  }
  for (const release of releases) {
    await inPortal(["statewide"], release, (portal) =>
      run("statewide", release, () => benchStatewide(sets, colleges, portal)),
    );
  }
  await inPortal(["soak"], current, (portal) => run("soak", current, () => soak(sets, portal, kills, seed)));
}

try {
  await run("check", current, () => benchCheck(sets, runs, current));
  if (against) await run("check", current, () => benchBeside(sets, runs, current, releases[0]));
  for (const release of releases) await run("check", release, () => benchJson(sets, runs, release));
  if (only.some((section) => section !== "check")) {
    const lab = await startLab(folder, releases);
    await measurePortals(lab).finally(() => lab.postgres.stop());
  }
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
fs.rmSync(folder, { recursive: true, force: true });
const order = (figure: Figure): number => Number(figure.measure.startsWith("Upgrade"));
console.log(
  `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${formatCount(os.totalmem() / 2 ** 30)} GB, Node ${process.version}. ` +
    `Usual term: ${formatCount(students)} students. Median of ${runs}.\n\n` +
    markdownTable(
      figures.sort((a, b) => order(a) - order(b)),
      earlier,
    ),
);
process.exit();
