import { db } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import { FINDINGS, recordList, type List } from "@/lib/features/results/blocks/lists";
import { listBlocks, readBlocks } from "@/lib/features/results/blocks/read-blocks";
import { storedCodes } from "@/lib/features/results/testing/stored-rows";
import { totalOf } from "@/lib/features/results/queries/record-counts";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { openFiles, type TermSet } from "./term-sets";

/** A time means nothing unless the set got the verdict that it was made to get, with every row in the database. */
export async function expectRight(submissionId: string, set: TermSet): Promise<Result> {
  const { parts, ...result } = await db().result.findFirstOrThrow({
    where: { submissionId },
    include: { parts: true },
  });
  function expectEqual<Value>(what: string, actual: Value, expected: Value): void {
    if (actual === expected) return;
    throw new Error(
      `College ${set.college} (${set.label}) has ${what} ${String(actual)}, not ${String(expected)}. ` +
        (result.failure ?? result.reasons.join(" ")),
    );
  }

  expectEqual("the verdict", result.verdict ?? result.state, set.mistakes === "none" ? "accepted" : "rejected");
  let [accepted, rejected, findings] = [0, 0, 0];
  for (const code of await storedCodes(result.id)) {
    await visitRows(result.id, recordList(code), (row) => void (row.rejected ? rejected++ : accepted++));
  }
  await visitRows(result.id, FINDINGS, () => void findings++);
  expectEqual("records stored:", accepted + rejected, set.records);
  expectEqual("records rejected:", rejected, await countFaulty(set));
  const counted = parts.reduce((sum, { errors, warnings }) => sum + errors + warnings, 0);
  expectEqual("findings stored:", findings, counted);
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
