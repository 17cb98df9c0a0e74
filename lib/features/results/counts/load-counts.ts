import { db } from "@/lib/platform/db/client";
import { type Counts, METHOD } from "./counts";
import { storeCounts } from "./store-counts";

/** One college's share of a result. The caller has checked that it may be read. */
export interface ResultShare {
  resultId: number;
  college: string;
}

/**
 * The counts of each share, in order. Those not yet stored are counted now, until `patienceMs` has passed. A share
 * has none if time ran out first, or if retention removed its records before they were counted.
 */
export async function loadCounts(
  shares: readonly ResultShare[],
  which: "accepted" | "sent",
  patienceMs = Infinity,
): Promise<(Counts | undefined)[]> {
  const deadline = Date.now() + patienceMs;
  const stored = await readCounts(shares, which);
  const missing = new Set(shares.filter((_, index) => !stored[index]).map(({ resultId }) => resultId));
  if (missing.size === 0) return stored;
  for (const resultId of missing) {
    await storeCounts(resultId);
    if (Date.now() >= deadline) break;
  }
  return readCounts(shares, which);
}

async function readCounts(shares: readonly ResultShare[], which: "accepted" | "sent"): Promise<(Counts | undefined)[]> {
  const rows = await db().partCounts.findMany({
    where: { resultId: { in: shares.map(({ resultId }) => resultId) }, method: METHOD },
    select: { resultId: true, college: true, accepted: which === "accepted", sent: which === "sent" },
  });
  const found = new Map(rows.map((row) => [`${row.resultId} ${row.college}`, row[which] as Counts]));
  return shares.map(({ resultId, college }) => found.get(`${resultId} ${college}`));
}
