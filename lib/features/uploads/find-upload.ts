import { authorize, isUuid, notFound, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Original } from "@/lib/platform/db/generated/client";
import { countChunks, type UploadState } from "./protocol";
import { nameOf } from "./file-name";

/** An upload is its sender's alone until it is part of a submission. */
export async function findUpload(actor: Actor, id: string): Promise<Original> {
  authorize(actor, "upload:create");
  const upload = isUuid(id) && (await db().original.findFirst({ where: { id, uploaderId: actor.id, prunedAt: null } }));
  if (!upload) throw notFound("upload");
  return upload;
}

export async function describeUpload(upload: Original, tx: Transaction = db()): Promise<UploadState> {
  const { id, size, chunkSize, sha256 } = upload;
  const chunks = new Array<string | null>(countChunks(upload)).fill(null);
  const held = await tx.originalChunk.findMany({ where: { originalId: id }, select: { position: true, sha256: true } });
  for (const chunk of held) chunks[chunk.position] = chunk.sha256;
  return { id, name: nameOf(upload), size, chunkSize, chunks, sha256 };
}
