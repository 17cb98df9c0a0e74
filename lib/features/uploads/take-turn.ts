import { LRUCache } from "lru-cache";

/** Enough to keep the thread pool and the database busy. */
const AT_ONCE = 3;
/** After this long a sender goes to the back, so that one who never stops cannot hold up the rest. */
const PLACE_KEPT_MS = 30_000;

interface Turns {
  running: number;
  /** By place. */
  waiting: { place: number; start(): void }[];
  places: LRUCache<string, number>;
}

// Next loads this module several times in one process, and the limit is for all the copies.
const shared = globalThis as { termgateUploadTurns?: Turns };

/**
 * Runs one step of an upload when its turn comes. On a deadline day hundreds arrive at once, and every query of every
 * page would otherwise wait behind them all, for the event loop and for a connection. Whoever began first goes first,
 * so that their files are being checked while the others arrive.
 */
export async function takeTurn<Value>(senderId: string, work: () => Promise<Value>): Promise<Value> {
  const turns = (shared.termgateUploadTurns ??= {
    running: 0,
    waiting: [],
    places: new LRUCache({ max: 10_000, ttl: PLACE_KEPT_MS }),
  });
  const { waiting, places } = turns;
  const place = places.get(senderId) ?? performance.now();
  if (!places.has(senderId)) places.set(senderId, place);
  if (turns.running < AT_ONCE) turns.running++;
  else {
    const at = waiting.findLastIndex((other) => other.place <= place) + 1;
    await new Promise<void>((start) => waiting.splice(at, 0, { place, start }));
  }
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next.start();
    else turns.running--;
  }
}
