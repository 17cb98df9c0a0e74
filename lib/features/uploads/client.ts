/** The sender's side of an upload, for the browser and the command line alike. */
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, randomBytes } from "@noble/hashes/utils";
import type { InputFile } from "@/lib/engine/intake/types";
import { callPortal, UploadError, type Portal } from "./call-portal";
import { checkUploadLimits } from "./limits";
import {
  CHECKSUM_HEADER,
  chunkLength,
  MOST_BYTES_AT_START,
  type CreatedSubmission,
  type SubmissionRequest,
  type UploadState,
} from "./protocol";

export { UploadError };

export interface UploadProgress {
  /** Bytes that the portal has stored, of all the files. */
  sent: number;
  total: number;
  /** Position of the file being sent. */
  fileIndex: number;
  /** A request failed and is being tried again. */
  retrying: boolean;
}

export interface UploadOptions extends Pick<Portal, "url" | "token" | "signal"> {
  onProgress?(progress: UploadProgress): void;
}

const CHUNKS_IN_FLIGHT = 3;
const RESUME_KEY_BYTES = 65_536;
const ARGUMENTS_AT_ONCE = 8192;
/** Until the portal has answered once, a wrong address is likelier than an outage. */
const FIRST_RETRIES = 4;

/** Make one for each choice of files, not for each click. `crypto.randomUUID` is missing on plain HTTP. */
export function newRequestKey(): string {
  return bytesToHex(randomBytes(16));
}

/** Uploads the files and makes a submission of them. Its validation has been queued when this resolves. */
export async function sendSubmission(
  files: readonly InputFile[],
  request: SubmissionRequest,
  options: UploadOptions = {},
): Promise<CreatedSubmission> {
  const uploadIds = await uploadFiles(files, options);
  return callPortal<CreatedSubmission>(options, "POST", "/submissions", { ...request, uploadIds });
}

/** Gives the uploads' ids. A file whose earlier upload broke off goes on from the chunks that arrived. */
export async function uploadFiles(files: readonly InputFile[], options: UploadOptions = {}): Promise<string[]> {
  const problem = checkUploadLimits(files);
  if (problem) throw new UploadError(problem, 413);

  const total = files.reduce((sum, file) => sum + file.size, 0);
  let sent = 0;
  const ids: string[] = [];
  let completing: Promise<unknown> = Promise.resolve();
  for (const [fileIndex, file] of files.entries()) {
    const report = (retrying: boolean): void => options.onProgress?.({ sent, total, fileIndex, retrying });
    report(false);
    const portal: Portal = { ...options, onRetry: () => report(true) };
    const upload = await startUpload(file, fileIndex === 0 ? { ...portal, maxRetries: FIRST_RETRIES } : portal);
    const onStored = (bytes: number): void => {
      sent += bytes;
      report(false);
    };
    ids.push(upload.id);
    if (upload.sha256 !== null) {
      onStored(file.size);
      continue;
    }
    const chunks = await sendChunksOf(file, upload, portal, onStored);
    await completing;
    // The portal reads the whole file back, and meanwhile the next can be on its way.
    completing = callPortal(portal, "POST", `/uploads/${upload.id}/complete`, { chunks });
    completing.catch(() => {});
  }
  await completing;
  return ids;
}

async function startUpload(file: InputFile, portal: Portal): Promise<UploadState> {
  const { name, size } = file;
  const isWhole = size > 0 && size <= MOST_BYTES_AT_START;
  const start = await readExactly(file, 0, isWhole ? size : Math.min(size, RESUME_KEY_BYTES));
  const sum = await checksum(start);
  const rest = isWhole ? { content: { base64: base64Of(start), sha256: sum } } : { resumeKey: sum };
  return callPortal(portal, "POST", "/uploads", { name, size, ...rest });
}

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += ARGUMENTS_AT_ONCE)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + ARGUMENTS_AT_ONCE));
  return btoa(text);
}

/** Gives their checksums. */
async function sendChunksOf(
  file: InputFile,
  upload: UploadState,
  portal: Portal,
  onStored: (bytes: number) => void,
): Promise<string[]> {
  const checksums: string[] = [];
  const unsent = [...upload.chunks.keys()].reverse();
  async function sendChunks(): Promise<void> {
    for (let position = unsent.pop(); position !== undefined; position = unsent.pop()) {
      const bytes = await readExactly(file, position * upload.chunkSize, chunkLength(upload, position));
      const sum = (checksums[position] = await checksum(bytes));
      if (upload.chunks[position] !== sum) {
        await callPortal(portal, "PUT", `/uploads/${upload.id}/chunks/${position}`, bytes, { [CHECKSUM_HEADER]: sum });
      }
      onStored(bytes.length);
    }
  }
  await Promise.all(Array.from({ length: CHUNKS_IN_FLIGHT }, sendChunks)).finally(() => (unsent.length = 0));
  return checksums;
}

async function readExactly(file: InputFile, offset: number, length: number): Promise<Uint8Array> {
  const bytes = await file.read(offset, length).catch(() => undefined);
  if (bytes?.length !== length) {
    throw new UploadError(`${file.name} was changed or moved after you chose it. Choose it again.`);
  }
  return bytes;
}

/** Browsers offer `crypto.subtle` only over HTTPS and on the loopback address. */
async function checksum(bytes: Uint8Array): Promise<string> {
  const subtle = globalThis.crypto.subtle as SubtleCrypto | undefined;
  return bytesToHex(subtle ? new Uint8Array(await subtle.digest("SHA-256", bytes as BufferSource)) : sha256(bytes));
}
