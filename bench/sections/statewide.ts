import { setTimeout as sleep } from "node:timers/promises";
import { median, percentile, timed } from "../measure";
import { expectRight, type Outcome } from "../expect-right";
import { databaseBytes, isUnfinished, send, untilCaughtUp, type Portal } from "../portal";
import { REVIEWER } from "../lab";
import { peakBytes, watchCpu } from "../process-usage";
import { atMost, note, formatCount, memoryFigure, sayMegabytes, saySeconds, type Figure } from "../report";
import { Service } from "../service";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";

/** Colleges take these shares of a usual term in turn. Every fourth college makes typical mistakes. */
const SIZES = [0.02, 0.1, 0.2, 0.4, 0.8];
const VISIT_PAUSE_MS = 500;
const BOARD_HEADING = "California term files";

/** Every college sends at the same moment to two workers, one of them a large term, while a reviewer watches. */
export async function benchStatewide(sets: TermSets, colleges: number, portal: Portal): Promise<Figure[]> {
  note(`Writing terms for ${colleges} colleges`);
  const others = [...portal.tokens.keys()].filter((code) => code !== COLLEGE);
  const terms: TermSet[] = [
    sets.large("none"),
    ...others.slice(0, colleges - 1).map((code, index) => {
      const students = Math.ceil(sets.usualStudents * SIZES[index % SIZES.length]);
      return sets.of("statewide", code, students, index % 4 === 3 ? "typical" : "none");
    }),
  ];
  const reviewer = await Visitor.signIn(portal, REVIEWER);
  const board = `/review/${portal.windowId}`;
  await reviewer.secondsFor(board, BOARD_HEADING);

  const secondWorker = await new Service(portal.release, "worker").ready;
  try {
    note("Sending them all at once");
    const bytesBefore = await databaseBytes();
    const cpuSince = watchCpu({
      web: [portal.web.pid],
      workers: [portal.worker.pid, secondWorker.pid],
      PostgreSQL: [portal.postgres.pid()!],
    });
    const start = Date.now();
    const visits: number[] = [];
    let uploading = true;
    async function watch(): Promise<void> {
      while (uploading || (await isUnfinished())) {
        visits.push(await reviewer.secondsFor(board, BOARD_HEADING));
        await sleep(VISIT_PAUSE_MS);
      }
    }
    const sending = Promise.all(terms.map((set) => send(portal, set))).finally(() => (uploading = false));
    const [ids] = await Promise.all([sending, watch()]);
    const cpu = cpuSince();
    const catchUp = await timed(() => untilCaughtUp(portal));

    const finished: Outcome[] = [];
    for (const [index, set] of terms.entries()) finished.push(await expectRight(portal, ids[index], set));
    const seconds = (Math.max(...finished.map(({ finishedAt }) => finishedAt.getTime())) - start) / 1000;
    const waits = finished.map(({ createdAt, finishedAt }) => (finishedAt.getTime() - createdAt.getTime()) / 1000);
    const smallWaits = waits.slice(1).filter((_, index) => index % SIZES.length === 0);
    const records = terms.reduce((sum, set) => sum + set.records, 0);
    const bytes = terms.reduce((sum, set) => sum + set.bytes, 0);
    return [
      {
        measure: `Statewide: ${terms.length} colleges, ${formatCount(records)} records, ${sayMegabytes(bytes)}`,
        result: `every verdict right in ${saySeconds(seconds)}`,
        target: atMost(seconds, 80, saySeconds),
      },
      { measure: "Statewide: CPU until then", result: cpu },
      {
        measure: "Statewide: from the last verdict until reports and SQL views have all",
        result: saySeconds(catchUp.seconds),
      },
      { measure: "Statewide: storage", result: sayMegabytes((await databaseBytes()) - bytesBefore) },
      {
        measure: "Statewide: from end of upload to verdict",
        result: `smallest colleges ${spread(smallWaits)}; all colleges ${spread(waits)}; the large term ${saySeconds(waits[0])}`,
      },
      {
        measure: "Statewide: the board meanwhile",
        result: `${spread(visits)}, of ${visits.length} visits`,
        target: atMost(percentile(visits, 95), 0.5, saySeconds),
      },
      memoryFigure(
        "Statewide: peak memory of each worker",
        [peakBytes(portal.worker.pid), peakBytes(secondWorker.pid)],
        506e6,
      ),
    ];
  } finally {
    await secondWorker.stop();
  }
}

function spread(seconds: number[]): string {
  return `median ${saySeconds(median(seconds))}, p95 ${saySeconds(percentile(seconds, 95))}`;
}
