import { authorize, isUuid, notFound, type Actor } from "@/lib/access";
import { publishedRules } from "@/lib/features/rule-sets";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { ReferenceTable } from "@/lib/platform/db/generated/client";
import { type ReferenceType, referenceTypes } from "./reference-types";

export async function openReferenceType(actor: Actor, code: unknown, tx?: Transaction): Promise<ReferenceType> {
  authorize(actor, "reference:manage");
  const type = referenceTypes(await publishedRules(tx), actor.states).find((candidate) => candidate.code === code);
  if (!type) throw notFound("reference table");
  return type;
}

export async function openReferenceTable(
  actor: Actor,
  id: unknown,
  tx: Transaction = db(),
): Promise<{ table: ReferenceTable; type: ReferenceType }> {
  authorize(actor, "reference:manage");
  const table = typeof id === "string" && isUuid(id) && (await tx.referenceTable.findUnique({ where: { id } }));
  if (!table) throw notFound("reference table");
  return { table, type: await openReferenceType(actor, table.code, tx) };
}

/** Makes previews and changes of one kind of table take turns, until the transaction ends. */
export async function lockReferenceCode(tx: Transaction, code: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`reference ${code}`}, 0))`;
}
