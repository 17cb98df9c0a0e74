import { setTimeout as sleep } from "node:timers/promises";
import { db, pool } from "@/lib/platform/db/client";
import { median, timed } from "../measure";
import { bareCopy } from "../peers/bare-copy";
import { send, tokenFor, untilVerdict, type Portal } from "../portal";
import { cpuSeconds, peakBytes } from "../process-usage";
import { note, ratioFigure, formatCount, sayMegabytes, saySeconds, workerMemoryFigure, type Figure } from "../report";
import { databaseBytes } from "../database-bytes";
import { expectRight } from "../expect-right";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";

const SMALL_STUDENTS = 200;
const OTHER_COLLEGE = "862";

interface Run {
  total: number;
  upload: number;
  /** "web 1.0 s, worker 2.0 s, PostgreSQL 3.0 s", where the system tells. */
  cpu: string;
}

/** From the first byte sent to the stored verdict, against a bare COPY; and the memory that it takes. */
export async function benchStore(sets: TermSets, runs: number, portal: Portal): Promise<Figure[]> {
  const token = await tokenFor(COLLEGE);
  const submit = (set: TermSet): Promise<Run> => timeSubmission(portal, token, set);

  const small = sets.of("small", COLLEGE, SMALL_STUDENTS, "none");
  await submit(small);
  const figures: Figure[] = [
    {
      measure: `Upload to verdict: ${formatCount(small.records)} records`,
      result: saySeconds((await submit(small)).total),
    },
  ];

  const times: number[] = [];
  const webPeaks: (number | undefined)[] = [];
  for (const size of ["usual", "large"] as const) {
    for (const set of [sets[size]("none"), sets[size]("every-record")]) {
      note(`Storing: ${set.label}`);
      const bytesBefore = await databaseBytes();
      const ours: Run[] = [];
      const theirs: number[] = [];
      for (let run = 0; run < runs; run++) {
        await pool().query("CHECKPOINT");
        theirs.push(await bareCopy(set));
        ours.push(await submit(set));
      }
      const total = median(ours.map((run) => run.total));
      const { upload, cpu } = ours.find((run) => run.total === total)!;
      times.push(total);
      figures.push(
        ratioFigure(
          `Upload to verdict against COPY: ${set.label}`,
          total,
          median(theirs),
          size === "large" ? 5 : undefined,
        ),
        {
          measure: `… of ${formatCount(set.records)} records, ${sayMegabytes(set.bytes)}`,
          result:
            `${formatCount(set.records / total)} records a second; ${saySeconds(upload)} is the upload; ` +
            `${sayMegabytes(((await databaseBytes()) - bytesBefore) / runs)} stored${cpu && `; CPU: ${cpu}`}`,
        },
      );
    }
    webPeaks.push(peakBytes(portal.web.pid));
  }

  const [usualClean, usualFaulty, largeClean, largeFaulty] = times;
  return [
    ...figures,
    ratioFigure("Upload to verdict: an error on every record against clean", largeFaulty, largeClean, 2.5),
    ratioFigure("Upload to verdict: ten times the records, clean", largeClean, usualClean, 12),
    ratioFigure("Upload to verdict: ten times the records, with errors", largeFaulty, usualFaulty, 12),
    workerMemoryFigure("Peak memory of the worker", [peakBytes(portal.worker.pid)]),
    ...webMemoryFigures(webPeaks, sets.large("none").bytes - sets.usual("none").bytes),
    await smallBehindLarge(sets, portal),
  ];
}

async function timeSubmission(portal: Portal, token: string, set: TermSet): Promise<Run> {
  await pool().query("CHECKPOINT");
  const processes = Object.entries({ web: portal.web.pid, worker: portal.worker.pid, PostgreSQL: portal.databasePid });
  const before = processes.map(([, pid]) => cpuSeconds(pid));
  const upload = await timed(() => send(portal, token, set));
  const rest = await timed(() => untilVerdict(upload.value));
  const cpu = processes.flatMap(([name, pid], index) =>
    before[index] === undefined ? [] : `${name} ${saySeconds(cpuSeconds(pid)! - before[index])}`,
  );
  await expectRight(upload.value, set);
  return { total: upload.seconds + rest.seconds, upload: upload.seconds, cpu: cpu.join(", ") };
}

/** A process that held the file would grow by at least its size. Half of that is allowed for garbage. */
function webMemoryFigures([usual, large]: (number | undefined)[], moreBytes: number): Figure[] {
  if (!usual || !large) return [];
  return [
    {
      measure: "Peak memory of the web process",
      result: `${sayMegabytes(usual)} after the usual term, ${sayMegabytes(large)} after one ${sayMegabytes(moreBytes)} larger`,
      target: { text: "grows by under half as much as the files", met: large - usual < moreBytes / 2 },
    },
  ];
}

/** With one worker, which is already storing the large term's records. */
async function smallBehindLarge(sets: TermSets, portal: Portal): Promise<Figure> {
  note("Sending a small term behind a large one");
  const small = sets.of("small", OTHER_COLLEGE, SMALL_STUDENTS, "none");
  const token = await tokenFor(OTHER_COLLEGE);
  const largeId = await send(portal, await tokenFor(COLLEGE), sets.large("none"));
  const large = { submissionId: largeId };
  while (!(await db().result.count({ where: { ...large, OR: [{ recordCount: { gt: 0 } }, { state: "failed" }] } })))
    await sleep(50);

  const { seconds, value: smallId } = await timed(async () => {
    const id = await send(portal, token, small);
    await untilVerdict(id);
    return id;
  });
  await untilVerdict(largeId);
  const [ofSmall, ofLarge] = [await expectRight(smallId, small), await expectRight(largeId, sets.large("none"))];
  return {
    measure: `Upload to verdict: ${formatCount(small.records)} records, while the one worker checks the large term`,
    result: saySeconds(seconds),
    target: { text: "before the large term's", met: ofSmall.finishedAt! < ofLarge.finishedAt! },
  };
}
