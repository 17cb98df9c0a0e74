import { notFound, openSubmission, recordAudit, Refusal, isUuid, type Actor } from "@/lib/access";
import { reveal } from "@/lib/access/masking";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import { readChunks } from "@/lib/features/uploads/open-original";
import { nameOf } from "@/lib/features/uploads/file-name";

export interface OriginalDownload {
  name: string;
  size: number;
  chunks: AsyncIterable<Uint8Array>;
}

/** The file exactly as it was sent, full identifiers and all. */
export async function downloadOriginal(
  actor: Actor,
  submissionId: string,
  originalId: string,
): Promise<OriginalDownload> {
  const opened = await openSubmission(actor, submissionId);
  if (!opened.whole) throw notFound("file");
  const { id, version, organizationId, prunedAt } = opened.submission;
  const original =
    isUuid(originalId) &&
    (await db().original.findFirst({ where: { id: originalId, uses: { some: { submissionId: id } } } }));
  if (!original) throw notFound("file");
  if (prunedAt) throw new Refusal("not_found", "This version's files were removed when its retention period ended.");

  await reveal(
    actor,
    "export",
    { opened, rules: await rulesOfWindow(opened.submission.window) },
    `original file ${original.id}`,
  );
  await recordAudit(db(), actor, {
    action: "download.original",
    summary: `Downloaded original file ${original.id} of version ${version}.`,
    organizationId,
    subject: id,
  });
  return { name: nameOf(original), size: original.size, chunks: readChunks(original) };
}
