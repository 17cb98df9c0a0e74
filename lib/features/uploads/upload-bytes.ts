import { createHash } from "node:crypto";
import type { Actor } from "@/lib/access";
import { completeUpload } from "./complete-upload";
import { startUpload } from "./start-upload";
import { storeChunk } from "./store-chunk";

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Uploads a file that the server already holds in memory, and gives the upload's id. */
export async function uploadBytes(actor: Actor, { name, bytes }: NamedBytes): Promise<string> {
  const { id, chunkSize, chunks } = await startUpload(actor, { name, size: bytes.length });
  const checksums: string[] = [];
  for (const position of chunks.keys()) {
    const chunk = bytes.subarray(position * chunkSize, (position + 1) * chunkSize);
    const sha256 = createHash("sha256").update(chunk).digest("hex");
    await storeChunk(actor, { uploadId: id, position, sha256, body: [chunk] });
    checksums.push(sha256);
  }
  await completeUpload(actor, id, { chunks: checksums });
  return id;
}
