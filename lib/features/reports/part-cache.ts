import { LRUCache } from "lru-cache";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";

const MOST_ITEMS = 150_000;
const KEPT_MS = 10 * 60_000;

/** Keeps what was worked out from a part in memory, since a reader goes from page to page of it. */
export function cachedByPart<Value extends object>(
  load: (share: ResultShare) => Promise<Value>,
  countItems: (value: Value) => number,
): (share: ResultShare) => Promise<Value> {
  const cache = new LRUCache<string, Value, ResultShare>({
    maxSize: MOST_ITEMS,
    sizeCalculation: (value) => Math.min(countItems(value) + 1, MOST_ITEMS),
    ttl: KEPT_MS,
    ttlAutopurge: true,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => load(context),
  });
  return (share) => cache.forceFetch(`${share.resultId} ${share.college}`, { context: share });
}
