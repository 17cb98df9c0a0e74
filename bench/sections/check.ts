import { spawn } from "node:child_process";
import { once } from "node:events";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { median, timed } from "../measure";
import { duckdbCheck } from "../peers/duckdb-check";
import { note, ratioFigure, formatCount, type Figure } from "../report";
import { termgateBin, type Release } from "../service";
import { openFiles, type TermSet, type TermSets } from "../term-sets";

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
