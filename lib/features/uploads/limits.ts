import { formatNumber } from "@/lib/shared/format";

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 500 * MEGABYTE;
export const MAX_SUBMISSION_BYTES = 1000 * MEGABYTE;
export const MAX_FILES = 100;

/** What one person may hold in uploads that are part of no submission. */
export const MAX_UNUSED_BYTES = 5 * MAX_SUBMISSION_BYTES;
export const MAX_UNUSED_UPLOADS = 1000;
export const UNUSED_UPLOAD_HOURS = 24;

/** Says which limit the files of one submission pass, if any. */
export function checkUploadLimits(files: readonly { name: string; size: number }[]): string | undefined {
  if (files.length > MAX_FILES) {
    return `A submission can hold ${MAX_FILES} files, and this one has ${files.length}. Put them in a ZIP.`;
  }
  const tooLarge = files.find((file) => file.size > MAX_FILE_BYTES);
  if (tooLarge) {
    return `${tooLarge.name} is ${megabytes(tooLarge.size)}, and a file can be ${megabytes(MAX_FILE_BYTES)}. Put it in a ZIP.`;
  }
  const total = files.reduce((sum, file) => sum + file.size, 0);
  if (total > MAX_SUBMISSION_BYTES) {
    return `The files come to ${megabytes(total)}, and a submission can be ${megabytes(MAX_SUBMISSION_BYTES)}. Put them in a ZIP.`;
  }
  return undefined;
}

function megabytes(bytes: number): string {
  return `${formatNumber(Math.ceil(bytes / MEGABYTE))} MB`;
}
