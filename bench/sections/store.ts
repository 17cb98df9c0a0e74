import { pool } from "@/lib/db/client";
import { median, timed } from "../measure";
import { bareCopy } from "../peers/bare-copy";
import { send, tokenFor, untilVerdict, type Portal } from "../portal";
import { note, ratioFigure, sayCount, sayMegabytes, saySeconds, type Figure } from "../report";
import { databaseBytes } from "../database-bytes";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";

const WORKER_BYTES = 700e6;
const SMALL_STUDENTS = 200;

/** From the first byte sent to the stored verdict, against a bare COPY; and the memory that it takes. */
export async function benchStore(sets: TermSets, runs: number, portal: Portal): Promise<Figure[]> {
  const token = await tokenFor(COLLEGE);
  async function submit(set: TermSet): Promise<{ total: number; upload: number }> {
    await pool().query("CHECKPOINT");
    const upload = await timed(() => send(portal, token, set));
    const rest = await timed(() => untilVerdict(upload.value, set));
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
    ...memoryFigures(portal.workers[0].peakBytes(), webPeaks[0], webPeaks[1]),
  ];
}

function memoryFigures(worker?: number, webUsual?: number, webLarge?: number): Figure[] {
  if (!worker || !webUsual || !webLarge) return [{ measure: "Peak memory", result: "measured only on Linux" }];
  return [
    {
      measure: "Peak memory of the worker",
      result: sayMegabytes(worker),
      target: { text: `under ${sayMegabytes(WORKER_BYTES)}`, met: worker < WORKER_BYTES },
    },
    {
      measure: "Peak memory of the web process",
      result: `${sayMegabytes(webUsual)} after the usual term, ${sayMegabytes(webLarge)} after the large`,
    },
  ];
}
