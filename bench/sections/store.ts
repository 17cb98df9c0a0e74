import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "@/lib/platform/config/project-root";
import { pool } from "@/lib/platform/db/client";
import { expectRight } from "../expect-right";
import { median, timed } from "../measure";
import { bareCopy } from "../peers/bare-copy";
import { databaseBytes, isUnfinished, send, until, untilCaughtUp, untilVerdict, type Portal } from "../portal";
import { peakBytes, watchCpu } from "../process-usage";
import { atMost, formatCount, memoryFigure, note, ratioFigure, sayMegabytes, saySeconds, type Figure } from "../report";
import { type TermSet, type TermSets } from "../term-sets";

const OTHER_COLLEGE = "862";
const QUERY_RUNS = 3;
const TARGETS = [
  { mistakes: "none", timesCopy: 2.5, bytes: 250 },
  { mistakes: "every-record", timesCopy: 4, bytes: 200 },
] as const;

interface Run {
  total: number;
  upload: number;
  /** From the verdict until the reports and SQL views have it. */
  catchUp: number;
  bytes: number;
  /** "web 1.0 s, worker 2.0 s, PostgreSQL 3.0 s", where the system tells. */
  cpu: string;
}

/** From the first byte sent to the stored verdict, against a bare COPY; and the disk and memory that it takes. */
export async function benchStore(sets: TermSets, runs: number, portal: Portal): Promise<Figure[]> {
  await timeSubmission(portal, sets.of("usual", OTHER_COLLEGE, sets.usualStudents, "none"));
  const webPeak = peakBytes(portal.web.pid);
  const figures: Figure[] = [];
  for (const { mistakes, timesCopy, bytes } of TARGETS) {
    const set = sets.large(mistakes);
    note(`Storing: ${set.label}`);
    const ours: Run[] = [];
    const theirs: number[] = [];
    for (let run = 0; run < runs; run++) {
      await pool().query("CHECKPOINT");
      theirs.push(await bareCopy(set));
      ours.push(await timeSubmission(portal, set));
    }
    const total = median(ours.map((run) => run.total));
    const { upload, catchUp, cpu } = ours.find((run) => run.total === total)!;
    const each = ours[0].bytes / set.records;
    figures.push(
      ratioFigure(`Upload to verdict against COPY: ${set.label}`, total, median(theirs), timesCopy),
      {
        measure: `… of ${formatCount(set.records)} records, ${sayMegabytes(set.bytes)}: ${set.label}`,
        result: `${saySeconds(upload)} is the upload${cpu && `; CPU: ${cpu}`}`,
      },
      { measure: `Bytes a record: ${set.label}`, result: formatCount(each), target: atMost(each, bytes, formatCount) },
    );
    if (mistakes !== "none") continue;
    figures.push(
      { measure: "From that verdict until reports and SQL views have it", result: saySeconds(catchUp) },
      { measure: "The SQL views' example query", result: saySeconds(await timeExampleQuery()) },
    );
  }
  return [
    ...figures,
    memoryFigure("Peak memory of the worker", [peakBytes(portal.worker.pid)], 506e6),
    memoryFigure("Peak memory of the web process, after the usual term and the large", [
      webPeak,
      peakBytes(portal.web.pid),
    ]),
    ...(portal.release.isEarlier ? [] : [await smallBehindLarge(sets, portal)]),
  ];
}

async function timeSubmission(portal: Portal, set: TermSet): Promise<Run> {
  await pool().query("CHECKPOINT");
  const bytesBefore = await databaseBytes();
  const cpuSince = watchCpu({
    web: [portal.web.pid],
    worker: [portal.worker.pid],
    PostgreSQL: [portal.postgres.pid()!],
  });
  const upload = await timed(() => send(portal, set));
  const rest = await timed(() => untilVerdict(upload.value));
  const cpu = cpuSince();
  const catchUp = (await timed(() => untilCaughtUp(portal))).seconds;
  await expectRight(portal, upload.value, set);
  const bytes = (await databaseBytes()) - bytesBefore;
  return { total: upload.seconds + rest.seconds, upload: upload.seconds, catchUp, bytes, cpu };
}

async function timeExampleQuery(): Promise<number> {
  const [, query] = /```sql\n(.*?)```/s.exec(fs.readFileSync(path.join(projectRoot(), "docs/reports.md"), "utf8"))!;
  await pool().query("ANALYZE");
  const times: number[] = [];
  for (let run = 0; run < QUERY_RUNS; run++) {
    const { seconds, value } = await timed(() => pool().query(query));
    if (value.rowCount === 0) throw new Error("The SQL views' example query found nothing.");
    times.push(seconds);
  }
  return median(times);
}

/** With one worker, which is already storing the large term's records. The pages' comparison then reads that one too. */
async function smallBehindLarge(sets: TermSets, portal: Portal): Promise<Figure> {
  note("Sending a small term behind a large one");
  const [small, large] = [sets.small(OTHER_COLLEGE), sets.reversed(sets.large("every-record"))];
  const largeId = await send(portal, large);
  const begun = `SELECT FROM "Result" WHERE "submissionId" = $1 AND ("recordCount" > 0 OR state = 'failed')`;
  await until(async () => (await pool().query(begun, [largeId])).rowCount !== 0);
  const { seconds, value: smallId } = await timed(async () => {
    const id = await send(portal, small);
    await untilVerdict(id);
    return id;
  });
  const cameFirst = await isUnfinished(largeId);
  await untilVerdict(largeId);
  await untilCaughtUp(portal);
  await expectRight(portal, smallId, small);
  await expectRight(portal, largeId, large);
  return {
    measure: `Upload to verdict: ${formatCount(small.records)} records, while the one worker checks a large term`,
    result: saySeconds(seconds),
    target: { text: "before the large term's", met: cameFirst },
  };
}
