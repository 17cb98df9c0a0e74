import { LRUCache } from "lru-cache";

/** Enough to keep the thread pool and the database busy. */
const AT_ONCE = 3;
/** After this long a sender goes to the back, so that one who never stops cannot hold up the rest. */
const PLACE_KEPT_MS = 30_000;

interface Turns {
  running: number;
  /** Those being served. */
  pages: number;
  /** By place. */
  waiting: { place: number; start(): void }[];
  places: LRUCache<string, number>;
}

// Next loads this module several times in one process, and the limit is for all the copies.
const shared = globalThis as { termgateUploadTurns?: Turns };

function sharedTurns(): Turns {
  return (shared.termgateUploadTurns ??= {
    running: 0,
    pages: 0,
    waiting: [],
    places: new LRUCache({ max: 10_000, ttl: PLACE_KEPT_MS }),
  });
}

function startWaiting(turns: Turns): void {
  while (turns.waiting.length > 0 && turns.running < (turns.pages > 0 ? 1 : AT_ONCE)) {
    turns.running++;
    turns.waiting.shift()!.start();
  }
}

/**
 * Runs one step of an upload when its turn comes. On a deadline day hundreds arrive at once, and every query of every
 * page would otherwise wait behind them all, for the event loop and for a connection. Whoever began first goes first,
 * so that their files are being checked while the others arrive.
 */
export async function takeTurn<Value>(senderId: string, work: () => Promise<Value>): Promise<Value> {
  const turns = sharedTurns();
  const { waiting, places } = turns;
  const place = places.get(senderId) ?? performance.now();
  if (!places.has(senderId)) places.set(senderId, place);
  await new Promise<void>((start) => {
    waiting.splice(waiting.findLastIndex((other) => other.place <= place) + 1, 0, { place, start });
    startWaiting(turns);
  });
  try {
    return await work();
  } finally {
    turns.running--;
    startWaiting(turns);
  }
}

/** Uploads take one step at a time until the function that this gives is called. */
export function makeWayForPage(): () => void {
  const turns = sharedTurns();
  turns.pages++;
  return () => {
    turns.pages--;
    startWaiting(turns);
  };
}
