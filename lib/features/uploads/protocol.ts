/** What the upload routes and their client agree on. This file runs in the browser too. */

/** The SHA-256 of a chunk's bytes, in hex. */
export const CHECKSUM_HEADER = "x-checksum-sha256";

/** A file of up to this many bytes may come whole, in the request that starts its upload. */
export const MOST_BYTES_AT_START = 512 * 1024;

export interface UploadState {
  id: string;
  name: string;
  size: number;
  /** Every chunk but the last has this many bytes. */
  chunkSize: number;
  /** By position: the checksum of the chunk that the portal holds, or null while it has none. */
  chunks: (string | null)[];
  /** Of the whole file, once the upload is complete. */
  sha256: string | null;
}

export interface SubmissionRequest {
  /** Left out, the window is found from the files' records. */
  windowId?: string;
  /** Left out, the sender's own. District staff may name one of their colleges. */
  organizationId?: string;
  /** A repeated request with the same key gives the same submission. */
  requestKey: string;
  /** The id of the latest version, to keep those of its files that the new ones do not replace. */
  basedOn?: string;
  /** The ids of originals in `basedOn` to leave out. */
  remove?: string[];
  /** File codes. Left out, those of `basedOn` carry over. */
  nothingToReport?: string[];
}

export interface CreatedSubmission {
  id: string;
  version: number;
  windowId: string;
  organizationId: string;
}

export function countChunks(upload: { size: number; chunkSize: number }): number {
  return Math.ceil(upload.size / upload.chunkSize);
}

export function chunkLength(upload: { size: number; chunkSize: number }, position: number): number {
  return Math.min(upload.chunkSize, upload.size - position * upload.chunkSize);
}
