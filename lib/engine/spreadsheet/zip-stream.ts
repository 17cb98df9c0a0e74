import { ZipWriter } from "@/lib/engine/intake/archive/zip-library";

export interface ZipFile {
  name: string;
  content: ReadableStream<Uint8Array>;
}

/** Packs each file as the download asks for more. The next file is not asked for until the last is written. */
export function zipStream(files: Iterable<ZipFile> | AsyncIterable<ZipFile>): ReadableStream<Uint8Array> {
  let pipe!: TransformStreamDefaultController<Uint8Array>;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => (pipe = controller),
  });

  async function write(): Promise<void> {
    // Excel refuses some ZIP64 archives, which the library would write for any stream of unknown size.
    const zip = new ZipWriter(writable, { zip64: false, extendedTimestamp: false });
    for await (const { name, content } of files) await zip.add(name, content);
    await zip.close();
  }

  write().catch((error: unknown) => pipe.error(error));
  return readable;
}
