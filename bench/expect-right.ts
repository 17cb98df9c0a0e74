import { pool } from "@/lib/platform/db/client";
import { FINDINGS, recordList, type List } from "@/lib/features/results/blocks/lists";
import { listBlocks, readBlocks } from "@/lib/features/results/blocks/read-blocks";
import { storedCodes } from "@/lib/features/results/testing/stored-rows";
import { totalOf } from "@/lib/features/results/queries/record-counts";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { openFiles, type TermSet } from "./term-sets";
import type { Portal } from "./portal";

export interface Outcome {
  id: number;
  state: string;
  verdict: string | null;
  failure: string | null;
  reasons: string[];
  createdAt: Date;
  finishedAt: Date;
  records: number;
  findings: number;
}

/** A time means nothing unless the set got the verdict that it was made to get, with every row in the database. */
export async function expectRight({ release }: Portal, submissionId: string, set: TermSet): Promise<Outcome> {
  const { rows } = await pool().query<Outcome>(
    `SELECT r.id, state, r.verdict, failure, r.reasons, "createdAt", "finishedAt", sum(errors + warnings)::int AS findings,
       sum("recordsRead")::int AS records
     FROM "Result" r LEFT JOIN "ResultPart" ON "resultId" = r.id WHERE "submissionId" = $1 GROUP BY r.id`,
    [submissionId],
  );
  const [result] = rows;
  function expectEqual<Value>(what: string, actual: Value, expected: Value): void {
    if (actual === expected) return;
    throw new Error(
      `College ${set.college} (${set.label}) has ${what} ${String(actual)}, not ${String(expected)}. ` +
        (result.failure ?? result.reasons.join(" ")),
    );
  }

  const isAccepted = result.verdict?.startsWith("accepted");
  expectEqual(
    "the verdict",
    isAccepted ? "accepted" : (result.verdict ?? result.state),
    set.mistakes === "none" ? "accepted" : "rejected",
  );
  expectEqual("records read:", result.records, set.records);
  // An earlier release stores in another way, and its rules may reject other records.
  if (release.isEarlier) return result;

  let [accepted, rejected, findings] = [0, 0, 0];
  for (const code of await storedCodes(result.id)) {
    await visitRows(result.id, recordList(code), (row) => void (row.rejected ? rejected++ : accepted++));
  }
  await visitRows(result.id, FINDINGS, () => void findings++);
  expectEqual("records stored:", accepted + rejected, set.records);
  expectEqual("records rejected:", rejected, await countFaulty(set));
  expectEqual("findings stored:", findings, result.findings);
  return result;
}

async function visitRows<Row>(resultId: number, list: List<Row>, visit: (row: Row) => void): Promise<void> {
  const query = { resultId, list };
  for await (const block of readBlocks(query, await listBlocks(query))) block.forEach(visit);
}

/** One typical mistake can reject other records too, so those are counted by checking the files on disk. */
async function countFaulty(set: TermSet): Promise<number> {
  if (set.mistakes === "typical")
    return totalOf((await validate(shippedRules, await openFiles(set), {})).records).rejected;
  return set.mistakes === "none" ? 0 : set.records;
}
