import { z } from "zod";
import { parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { findUpload } from "@/lib/features/uploads/find-upload";
import { openReferenceType } from "./open-reference-table";
import { nameOf } from "@/lib/features/uploads/file-name";
import { FILE_NAME } from "./sealed-columns";

const inputSchema = z.object({ code: z.string(), uploadId: z.string() });

/** Queues the preview of an uploaded table, and gives its id. */
export async function addReferenceTable(actor: Actor, input: unknown): Promise<string> {
  const { code, uploadId } = parseInput(inputSchema, input);
  const type = await openReferenceType(actor, code);
  const upload = await findUpload(actor, uploadId);
  if (!upload.completedAt) throw new Refusal("conflict", `${nameOf(upload)} has not finished uploading.`);

  return db().$transaction(async (tx) => {
    const id = crypto.randomUUID();
    await tx.referenceTable.create({
      data: {
        id,
        code,
        sealedFileName: FILE_NAME.seal(nameOf(upload), id),
        originalId: upload.id,
        uploadedBy: actor.name,
      },
    });
    await enqueue(tx, "preview-reference-table", { tableId: id });
    await recordAudit(tx, actor, {
      action: "upload.reference-table",
      summary: `Uploaded a file to preview as ${type.name}.`,
      state: type.state,
      subject: id,
    });
    return id;
  });
}
