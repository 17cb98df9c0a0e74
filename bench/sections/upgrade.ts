import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { pool } from "@/lib/platform/db/client";
import { expectRight } from "../expect-right";
import { emailOf } from "../lab";
import { faultyVersions } from "../large-versions";
import { spread, timed } from "../measure";
import { databaseBytes, until, untilCaughtUp, type Portal } from "../portal";
import { peakBytes } from "../process-usage";
import { formatCount, memoryFigure, sayMegabytes, saySeconds, type Figure } from "../report";
import { Service, type Release } from "../service";
import { COLLEGE, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";

const SAMPLES = 20;
const KILL_AFTER_MS = 1000;

/** Starts this release on the earlier one's database, kills it part-way, starts it again, and reads the same by API. */
export async function benchUpgrade(sets: TermSets, portal: Portal, release: Release): Promise<Figure[]> {
  const set = sets.large("every-record");
  const [id] = await faultyVersions(sets, portal, 1);
  const api = `/api/v1/submissions/${id}`;
  const paths = [
    api,
    ...spread(SAMPLES, set.records).map((after) => `${api}/findings?after=${after}&pageSize=500`),
    ...spread(SAMPLES, 10 * sets.usualStudents).flatMap((index) =>
      ["SB", "SX"].flatMap((code) => [
        `${api}/records?record=${code}&after=${index}`,
        `${api}/records/${code}/${index + 1}`,
      ]),
    ),
  ];
  async function readAll(): Promise<unknown[]> {
    const visitor = await Visitor.signIn(portal, emailOf(COLLEGE));
    const answers = [];
    for (const path of paths) answers.push(await visitor.json(path));
    return answers;
  }
  const [before, bytesBefore] = [await readAll(), await databaseBytes()];
  const { rows } = await pool().query<{ records: number }>(`SELECT sum("recordCount")::int AS records FROM "Result"`);
  await Promise.all([portal.web.stop(), portal.worker.stop()]);

  portal.release = release;
  portal.worker = new Service(release, "worker");
  const sealing = `SELECT FROM pg_stat_activity WHERE query LIKE 'FETCH %'`;
  await until(async () => !portal.worker.isRunning || (await pool().query(sealing)).rowCount !== 0);
  await sleep(KILL_AFTER_MS);
  await portal.worker.stop("SIGKILL");
  const { seconds } = await timed(() => (portal.worker = new Service(release, "worker")).ready);
  const peak = peakBytes(portal.worker.pid);
  const catchUp = await timed(() => untilCaughtUp(portal));
  await (portal.web = new Service(release, "web")).ready;

  await expectRight(portal, id, set);
  (await readAll()).forEach((after, index) => expectKept(before[index], after, paths[index]));
  return [
    {
      measure: `Upgrade of ${formatCount(rows[0].records)} records and their findings, killed once`,
      result:
        `${saySeconds(seconds)}, and ${saySeconds(catchUp.seconds)} more for the SQL views; ` +
        `from ${sayMegabytes(bytesBefore)} to ${sayMegabytes(await databaseBytes())}; ${paths.length} answers unchanged`,
    },
    memoryFigure("Upgrade: peak memory", [peak]),
  ];
}

/** An answer may gain fields, and must keep those that it had. */
function expectKept(before: unknown, after: unknown, place: string): void {
  const isSameShape = before && after && typeof before === "object" && (before as []).length === (after as []).length;
  if (isSameShape) {
    for (const [key, value] of Object.entries(before)) expectKept(value, (after as never)[key], `${place} ${key}`);
  } else if (!isDeepStrictEqual(before, after)) {
    throw new Error(`The upgrade changed ${place} from ${JSON.stringify(before)} to ${JSON.stringify(after)}.`);
  }
}
