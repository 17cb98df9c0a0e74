import { spawn } from "node:child_process";
import { once } from "node:events";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { median, timed } from "../measure";
import { duckdbCheck } from "../peers/duckdb-check";
import { note, ratioFigure, formatCount, saySeconds, type Figure } from "../report";
import { termgateBin, type Release } from "../service";
import { openFiles, SMALL_STUDENTS, type TermSet, type TermSets } from "../term-sets";

const TURNS = 5;

/** `termgate check` against DuckDB. */
export async function benchCheck(sets: TermSets, runs: number, release: Release): Promise<Figure[]> {
  const figures = [await expectSameLines(sets.usual("typical"))];
  await secondsToCheck(release, sets.usual("typical"));
  for (const set of [sets.large("none"), sets.large("every-record")]) {
    note(`Checking: ${set.label}`);
    const [ours, theirs]: number[][] = [[], []];
    let rejected = new Set<string>();
    for (let run = 0; run < runs; run++) {
      ours.push(await secondsToCheck(release, set));
      const peer = await duckdbCheck(set);
      theirs.push(peer.seconds);
      rejected = peer.rejected;
    }
    await expectSameLines(set, rejected);
    figures.push(ratioFigure(`Check against DuckDB: ${set.label}`, median(ours), median(theirs), 1));
  }
  return figures;
}

/** The two releases take turns, since the machine's speed drifts by more than they differ. */
export async function benchBeside(sets: TermSets, runs: number, release: Release, earlier: Release): Promise<Figure[]> {
  async function medians(set: TermSet): Promise<number[]> {
    const times: number[][] = [[], []];
    for (let turn = 0; turn < TURNS * runs; turn++)
      for (const [at, one] of [release, earlier].entries()) times[at].push(await secondsToCheck(one, set));
    return times.map(median);
  }
  const [small, smallBefore] = await medians(sets.small());
  const [large, largeBefore] = await medians(sets.large("none"));
  return [
    {
      measure: `Check of ${SMALL_STUDENTS} students against the earlier release`,
      result: `${saySeconds(small)} against ${saySeconds(smallBefore)}`,
      target: { text: "at most 300 ms later", met: small - smallBefore <= 0.3 },
    },
    ratioFigure("Check against the earlier release: large, clean", large, largeBefore, 1.15),
  ];
}

/** Wording and printing every finding, against five examples of each edit. */
export async function benchJson(sets: TermSets, runs: number, release: Release): Promise<Figure[]> {
  await secondsToCheck(release, sets.usual("typical"));
  const set = sets.large("every-record");
  const [json, plain]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    json.push(await secondsToCheck(release, set, "--json"));
    plain.push(await secondsToCheck(release, set));
  }
  return [ratioFigure(`Check with --json against without: ${set.label}`, median(json), median(plain), 1.3)];
}

/** The whole process, from its start to its exit. */
async function secondsToCheck(release: Release, set: TermSet, ...flags: string[]): Promise<number> {
  const command = [termgateBin(release), "check", ...flags, ...set.files.map(({ path }) => path)];
  const { seconds, value } = await timed(() => once(spawn(process.execPath, command, { stdio: "ignore" }), "exit"));
  if (value[0] !== (set.mistakes === "none" ? 0 : 1))
    throw new Error(`termgate check (${set.label}) exited with ${value[0]}.`);
  return seconds;
}

async function expectSameLines(set: TermSet, peerRejected?: Set<string>): Promise<Figure> {
  const theirs = peerRejected ?? (await duckdbCheck(set)).rejected;
  const count = theirs.size;
  const onlyOurs: string[] = [];
  await validate(
    shippedRules,
    await openFiles(set),
    {},
    {
      records(batch) {
        for (const { record, line, rejected, findings } of batch) {
          if (!rejected || (record !== "SB" && record !== "SX") || theirs.delete(`${record}:${line}`)) continue;
          onlyOurs.push(`${record}:${line} (${findings[0].edit})`);
        }
      },
    },
  );
  if (onlyOurs.length + theirs.size > 0) {
    throw new Error(
      `Termgate and DuckDB disagree (${set.label}). Only Termgate rejects: ${onlyOurs.slice(0, 5).join(", ") || "none"}. ` +
        `Only DuckDB rejects: ${[...theirs].slice(0, 5).join(", ") || "none"}.`,
    );
  }
  return {
    measure: `SB and SX lines rejected: ${set.label}`,
    result: `the same ${formatCount(count)} by Termgate and DuckDB`,
  };
}
