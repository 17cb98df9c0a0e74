import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import { getDictionary } from "@/lib/states";
import { databaseBytes } from "../database-bytes";
import { median, percentile } from "../measure";
import { expectRight } from "../expect-right";
import { send, tokenFor, type Portal } from "../portal";
import { peakBytes } from "../process-usage";
import { note, formatCount, sayMegabytes, saySeconds, workerMemoryFigure, type Figure } from "../report";
import { Service } from "../service";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";

/** Colleges take these shares of a usual term in turn. Every fourth college makes typical mistakes. */
const SIZES = [0.02, 0.1, 0.2, 0.4, 0.8];
const VISIT_PAUSE_MS = 500;

/** Every college sends at the same moment to two workers, one of them a large term, while a reviewer watches. */
export async function benchStatewide(sets: TermSets, colleges: number, portal: Portal): Promise<Figure[]> {
  note(`Writing terms for ${colleges} colleges`);
  const others = getDictionary("CA").reporters.filter(({ kind, code }) => kind === "college" && code !== COLLEGE);
  const terms: TermSet[] = [
    sets.large("none"),
    ...others.slice(0, colleges - 1).map(({ code }, index) => {
      const students = Math.ceil(sets.usualStudents * SIZES[index % SIZES.length]);
      return sets.of("statewide", code, students, index % 4 === 3 ? "typical" : "none");
    }),
  ];
  const tokens: string[] = [];
  for (const { college } of terms) tokens.push(await tokenFor(college));
  const reviewer = await Visitor.signIn(portal, { role: "reviewer", states: ["CA"] });
  const board = `/review/${portal.windowId}`;
  await reviewer.secondsFor(board, "<table");

  const secondWorker = await Service.start("worker");
  try {
    note("Sending them all at once");
    const bytesBefore = await databaseBytes();
    const start = Date.now();
    const visits: number[] = [];
    let uploading = true;
    async function watch(): Promise<void> {
      while (uploading || (await db().result.count({ where: { state: { in: ["queued", "running"] } } })) > 0) {
        visits.push(await reviewer.secondsFor(board, "<table"));
        await sleep(VISIT_PAUSE_MS);
      }
    }
    const sending = Promise.all(terms.map((set, index) => send(portal, tokens[index], set))).finally(
      () => (uploading = false),
    );
    const [ids] = await Promise.all([sending, watch()]);

    const finished: Result[] = [];
    for (const [index, set] of terms.entries()) finished.push(await expectRight(ids[index], set));
    const seconds = (Math.max(...finished.map(({ finishedAt }) => finishedAt!.getTime())) - start) / 1000;
    const waits = finished.map(({ createdAt, finishedAt }) => (finishedAt!.getTime() - createdAt.getTime()) / 1000);
    const smallWaits = waits.slice(1).filter((_, index) => index % SIZES.length === 0);
    const records = terms.reduce((sum, set) => sum + set.records, 0);
    const bytes = terms.reduce((sum, set) => sum + set.bytes, 0);
    return [
      {
        measure: `Statewide: ${terms.length} colleges, ${formatCount(records)} records, ${sayMegabytes(bytes)}`,
        result: `every verdict right in ${saySeconds(seconds)}: ${formatCount(records / seconds)} records a second`,
      },
      { measure: "Statewide: storage", result: sayMegabytes((await databaseBytes()) - bytesBefore) },
      {
        measure: "Statewide: from end of upload to verdict",
        result: `smallest colleges ${spread(smallWaits)}; all colleges ${spread(waits)}; the large term ${saySeconds(waits[0])}`,
      },
      { measure: `Statewide: the board, ${visits.length} times meanwhile`, result: spread(visits) },
      workerMemoryFigure("Statewide: peak memory of each worker", [
        peakBytes(portal.worker.pid),
        peakBytes(secondWorker.pid),
      ]),
    ];
  } finally {
    await secondWorker.stop();
  }
}

function spread(seconds: number[]): string {
  return `median ${saySeconds(median(seconds))}, p95 ${saySeconds(percentile(seconds, 95))}`;
}
