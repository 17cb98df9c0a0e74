import { z } from "zod";
import { MAX_FILES } from "./limits";
import { MOST_BYTES_AT_START } from "./protocol";

export const checksumSchema = z
  .string("A SHA-256 checksum in hex is needed.")
  .regex(/^[0-9a-f]{64}$/i, "A checksum must be a SHA-256 in hex.")
  .toLowerCase();

export const newUploadSchema = z.object({
  name: z.string().min(1).max(1000),
  size: z.int().min(0).describe("In bytes."),
  resumeKey: z
    .string()
    .max(200)
    .optional()
    .describe("An unfinished upload of yours with the same name, size and key is returned in place of a new one."),
  content: z
    .object({ base64: z.base64(), sha256: checksumSchema })
    .optional()
    .describe(`The whole of a file of up to ${MOST_BYTES_AT_START} bytes. The upload is then complete at once.`),
});

export const completionSchema = z
  .object({
    sha256: checksumSchema.optional().describe("Of the whole file."),
    chunks: z.array(checksumSchema).optional().describe("Or the checksum of every chunk, in order."),
  })
  .refine(({ sha256, chunks }) => sha256 || chunks, "Give the file's sha256, or the checksums of its chunks.");

export const uploadStateSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  size: z.int(),
  chunkSize: z.int().describe("Every chunk but the last has this many bytes."),
  chunks: z.array(z.string().nullable()).describe("By position: the checksum of the chunk held, or null."),
  sha256: z.string().nullable().describe("Of the whole file, once the upload is complete."),
});

export const newSubmissionSchema = z.object({
  uploadIds: z.array(z.guid().toLowerCase()).max(MAX_FILES, `A submission can hold ${MAX_FILES} files.`).default([]),
  requestKey: z.string().min(1).max(200).describe("A repeated request with the same key gives the same submission."),
  windowId: z.string().optional().describe("Left out, the window is found from the files' records."),
  organizationId: z.string().optional().describe("Left out, your own. District staff may name one of their colleges."),
  basedOn: z.string().optional().describe("The latest version, to keep the files that the new ones do not replace."),
  remove: z.array(z.string()).max(MAX_FILES).default([]).describe("The ids of originals in `basedOn` to leave out."),
  nothingToReport: z
    .array(z.string().max(100))
    .max(MAX_FILES)
    .optional()
    .describe("File codes that count as sent, with no records. Left out, those of `basedOn` carry over."),
});

export const createdSubmissionSchema = z.object({
  id: z.uuid(),
  version: z.int(),
  windowId: z.uuid(),
  organizationId: z.string(),
});
