import { setTimeout as sleep } from "node:timers/promises";
import { db, pool } from "@/lib/db/client";
import { median, timed } from "../measure";
import { bareCopy } from "../peers/bare-copy";
import { send, tokenFor, untilVerdict, type Portal } from "../portal";
import { note, ratioFigure, sayCount, sayMegabytes, saySeconds, workerMemoryFigure, type Figure } from "../report";
import { databaseBytes } from "../database-bytes";
import { expectRight } from "../expect-right";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";

const SMALL_STUDENTS = 200;
const OTHER_COLLEGE = "862";

/** From the first byte sent to the stored verdict, against a bare COPY; and the memory that it takes. */
export async function benchStore(sets: TermSets, runs: number, portal: Portal): Promise<Figure[]> {
  const token = await tokenFor(COLLEGE);
  async function submit(set: TermSet): Promise<{ total: number; upload: number }> {
    await pool().query("CHECKPOINT");
    const upload = await timed(() => send(portal, token, set));
    const rest = await timed(() => untilVerdict(upload.value));
    await expectRight(upload.value, set);
    return { total: upload.seconds + rest.seconds, upload: upload.seconds };
  }

  const small = sets.of("small", COLLEGE, SMALL_STUDENTS, "none");
  await submit(small);
  const figures: Figure[] = [
    {
      measure: `Upload to verdict: ${sayCount(small.records)} records`,
      result: saySeconds((await submit(small)).total),
    },
  ];

  const times: number[] = [];
  const webPeaks: (number | undefined)[] = [];
  for (const size of ["usual", "large"] as const) {
    for (const set of [sets[size]("none"), sets[size]("every-record")]) {
      note(`Storing: ${set.label}`);
      const bytesBefore = await databaseBytes();
      const [ours, uploads, theirs]: number[][] = [[], [], []];
      for (let run = 0; run < runs; run++) {
        await pool().query("CHECKPOINT");
        theirs.push(await bareCopy(set));
        const { total, upload } = await submit(set);
        ours.push(total);
        uploads.push(upload);
      }
      times.push(median(ours));
      figures.push(
        ratioFigure(
          `Upload to verdict against COPY: ${set.label}`,
          median(ours),
          median(theirs),
          size === "large" ? 5 : undefined,
        ),
        {
          measure: `… of ${sayCount(set.records)} records, ${sayMegabytes(set.bytes)}`,
          result:
            `${sayCount(set.records / median(ours))} records a second; ${saySeconds(median(uploads))} is the upload; ` +
            `${sayMegabytes(((await databaseBytes()) - bytesBefore) / runs)} stored`,
        },
      );
    }
    webPeaks.push(portal.web.peakBytes());
  }

  const [usualClean, usualFaulty, largeClean, largeFaulty] = times;
  return [
    ...figures,
    ratioFigure("Upload to verdict: an error on every record against clean", largeFaulty, largeClean, 2.5),
    ratioFigure("Upload to verdict: ten times the records, clean", largeClean, usualClean, 12),
    ratioFigure("Upload to verdict: ten times the records, with errors", largeFaulty, usualFaulty, 12),
    workerMemoryFigure("Peak memory of the worker", [portal.worker.peakBytes()]),
    ...webMemoryFigures(webPeaks, sets.large("none").bytes - sets.usual("none").bytes),
    await smallBehindLarge(sets, portal),
  ];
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
    measure: `Upload to verdict: ${sayCount(small.records)} records, while the one worker checks the large term`,
    result: saySeconds(seconds),
    target: { text: "before the large term's", met: ofSmall.finishedAt! < ofLarge.finishedAt! },
  };
}
