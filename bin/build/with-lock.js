import lockfile from "proper-lockfile";

/**
 * Runs `work` while no other process holds the lock on `target`. A killed holder's lock lapses in ten seconds.
 * @template T
 * @param {string} target
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(target, work) {
  const release = await acquire(target);
  try {
    return await work();
  } finally {
    await release();
  }
}

/**
 * @param {string} target
 * @returns {Promise<() => Promise<void>>}
 */
async function acquire(target) {
  for (;;) {
    try {
      return await lockfile.lock(target, { realpath: false });
    } catch (error) {
      if (error.code !== "ELOCKED") throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}
