import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Decision } from "@/lib/platform/db/generated/enums";
import { sealText } from "@/lib/features/windows/typed-text";

interface NewComment {
  windowId: string;
  submissionId: string | null;
  organizationId: string;
  text: string;
  decision?: Decision;
}

export async function insertComment(tx: Transaction, actor: Actor, { text, ...comment }: NewComment): Promise<string> {
  const id = randomUUID();
  await tx.comment.create({ data: { ...comment, id, authorId: actor.id, sealedText: await sealText(text, id) } });
  return id;
}
