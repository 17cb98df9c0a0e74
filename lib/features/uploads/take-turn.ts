/** Enough to keep the thread pool and the database busy. */
const AT_ONCE = 3;

// Next loads this module several times in one process, and the limit is for all the copies.
const shared = globalThis as { termgateUploadTurns?: { running: number; waiting: (() => void)[] } };

/**
 * Runs the work on one chunk when its turn comes. On a deadline day hundreds arrive at once, and every query of every
 * page would otherwise wait behind them all, for the event loop and for a connection.
 */
export async function takeTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const turns = (shared.termgateUploadTurns ??= { running: 0, waiting: [] });
  if (turns.running < AT_ONCE) turns.running++;
  else await new Promise<void>((resolve) => turns.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = turns.waiting.shift();
    if (next) next();
    else turns.running--;
  }
}
