import { authorize, isUuid, notFound, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { ReferenceTable } from "@/lib/platform/db/generated/client";
import type { RecordType } from "@/lib/engine/rules/model";
import { referenceTypes } from "./reference-types";

export function openReferenceType(actor: Actor, code: unknown): RecordType {
  authorize(actor, "reference:manage");
  const type = referenceTypes(actor.states).find((candidate) => candidate.code === code);
  if (!type) throw notFound("reference table");
  return type;
}

export async function openReferenceTable(
  actor: Actor,
  id: unknown,
  tx: Transaction = db(),
): Promise<{ table: ReferenceTable; type: RecordType }> {
  authorize(actor, "reference:manage");
  const table = typeof id === "string" && isUuid(id) && (await tx.referenceTable.findUnique({ where: { id } }));
  if (!table) throw notFound("reference table");
  return { table, type: openReferenceType(actor, table.code) };
}

/** Makes previews and changes of one kind of table take turns, until the transaction ends. */
export async function lockReferenceCode(tx: Transaction, code: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`reference ${code}`}, 0))`;
}
