import type { Writable } from "node:stream";

/** Holds one chunk at a time. Node 20's `Writable.toWeb` queues 16,384 of them, since it takes bytes for chunks. */
export function writeThrough(destination: Writable): WritableStream<Uint8Array> {
  let failure: Error | undefined;
  let fail: ((error: Error) => void) | undefined;
  destination.on("error", (error) => {
    failure = error;
    fail?.(error);
  });
  // A failed COPY never calls back.
  const call = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      fail = reject;
      start((error) => (error ? reject(error) : resolve()));
    });
  return new WritableStream({
    write: (chunk) => call((done) => destination.write(chunk, done)),
    close: () => call((done) => destination.end(done)),
    abort: (reason: Error) => void (failure ?? destination.destroy(reason)),
  });
}
