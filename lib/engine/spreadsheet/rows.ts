/** Text stays text. Only a value given as a number is written as one. */
export type Cell = string | number | null | undefined;
export type Rows = Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>;

const CHUNK_LENGTH = 48 * 1024;

/** Encodes pieces of text as they are asked for, so that a slow download holds back the query behind it. */
export function streamOfText(pieces: AsyncIterable<string> | Iterable<string>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const iterator = Symbol.asyncIterator in pieces ? pieces[Symbol.asyncIterator]() : pieces[Symbol.iterator]();
  return new ReadableStream({
    async pull(controller) {
      let text = "";
      let next = await iterator.next();
      for (; !next.done; next = await iterator.next()) {
        text += next.value;
        if (text.length >= CHUNK_LENGTH) break;
      }
      if (text !== "") controller.enqueue(encoder.encode(text));
      if (next.done) controller.close();
    },
    async cancel() {
      await iterator.return?.();
    },
  });
}
