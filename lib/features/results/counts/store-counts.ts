import { db } from "@/lib/platform/db/client";
import { getCollection, getDictionary } from "@/lib/states";
import type { Settings } from "@/lib/engine/validation/types";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { countRecords } from "./count-records";
import { METHOD } from "./counts";

const underWay = new Map<number, Promise<void>>();

/** Counts every part of a result. Requests that come meanwhile wait for the same count. */
export function storeCounts(resultId: number): Promise<void> {
  if (!underWay.has(resultId))
    underWay.set(
      resultId,
      countAndStore(resultId).finally(() => underWay.delete(resultId)),
    );
  return underWay.get(resultId)!;
}

async function countAndStore(resultId: number): Promise<void> {
  const { submission, settings, parts, rulesVersion } = await db().result.findUniqueOrThrow({
    where: { id: resultId },
    select: {
      settings: true,
      rulesVersion: true,
      parts: { select: { college: true } },
      submission: { select: { id: true, window: true } },
    },
  });
  const { id, state } = getCollection(submission.window.collection);
  const ageDate = (settings as Settings).ageDate ?? getDictionary(state).calendar.ageDate(submission.window.term, id);
  const counted = await countRecords(resultId, await rulesOfResult({ rulesVersion }), id, ageDate);
  // Asked last, since retention may have removed the records while they were being counted.
  if (await db().submission.count({ where: { id: submission.id, prunedAt: { not: null } } })) return;

  const none = { accepted: {}, sent: {} };
  const data = parts.map(({ college }) => ({ resultId, college, method: METHOD, ...(counted.get(college) ?? none) }));
  await db().$transaction([
    db().partCounts.deleteMany({ where: { resultId, method: { not: METHOD } } }),
    db().partCounts.createMany({ data, skipDuplicates: true }),
  ]);
}
