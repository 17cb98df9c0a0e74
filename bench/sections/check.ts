import { spawn } from "node:child_process";
import { once } from "node:events";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { median, timed } from "../measure";
import { duckdbCheck } from "../peers/duckdb-check";
import { note, ratioFigure, formatCount, type Figure } from "../report";
import { termgateBin } from "../service";
import { openFiles, type TermSet, type TermSets } from "../term-sets";

/** `termgate check` against DuckDB. */
export async function benchCheck(sets: TermSets, runs: number): Promise<Figure[]> {
  const figures = [await expectSameLines(sets.usual("typical"))];
  await secondsToCheck(sets.usual("typical"));

  const times: number[] = [];
  for (const size of ["usual", "large"] as const) {
    for (const set of [sets[size]("none"), sets[size]("every-record")]) {
      note(`Checking: ${set.label}`);
      const [ours, theirs]: number[][] = [[], []];
      let rejected = new Set<string>();
      for (let run = 0; run < runs; run++) {
        ours.push(await secondsToCheck(set));
        const peer = await duckdbCheck(set);
        theirs.push(peer.seconds);
        rejected = peer.rejected;
      }
      await expectSameLines(set, rejected);
      times.push(median(ours));
      figures.push(
        ratioFigure(
          `Check against DuckDB: ${set.label}`,
          median(ours),
          median(theirs),
          size === "large" ? 1 : undefined,
        ),
      );
    }
  }
  const [usualClean, usualFaulty, largeClean, largeFaulty] = times;
  return [
    ...figures,
    ratioFigure("Check: an error on every record against clean", largeFaulty, largeClean, 2.5),
    ratioFigure("Check: ten times the records, clean", largeClean, usualClean, 12),
    ratioFigure("Check: ten times the records, with errors", largeFaulty, usualFaulty, 12),
  ];
}

/** The whole process, from its start to its exit. */
async function secondsToCheck(set: TermSet): Promise<number> {
  const command = [termgateBin(), "check", ...set.files.map(({ path }) => path)];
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
