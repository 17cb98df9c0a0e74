import { recordAudit, Refusal, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { ReferenceTable } from "@/lib/platform/db/generated/client";
import { enqueue } from "@/lib/platform/queue";
import { lockReferenceCode, openReferenceTable } from "./open-reference-table";
import { previewOf } from "./sealed-columns";

/** Puts a previewed table into effect for later validations. Colleges that it does not hold keep their rows. */
export async function activateReferenceTable(actor: Actor, id: unknown): Promise<void> {
  const { type } = await openReferenceTable(actor, id);
  await db().$transaction(async (tx) => {
    await lockReferenceCode(tx, type.code);
    const { table } = await openReferenceTable(actor, id, tx);
    const obstacle = whyNotActivate(table);
    if (obstacle) throw new Refusal("conflict", obstacle);

    const sections = await tx.referenceSection.findMany({ where: { tableId: table.id }, select: { college: true } });
    await tx.referenceSection.deleteMany({
      where: {
        college: { in: sections.map(({ college }) => college) },
        table: { code: type.code, activatedAt: { not: null } },
      },
    });
    await tx.referenceTable.update({ where: { id: table.id }, data: { activatedAt: new Date() } });
    await previewAgain(tx, type.code);
    await recordAudit(tx, actor, {
      action: "setting.reference-table",
      summary: `Put a table into effect as ${type.name}, with ${table.rowCount} rows.`,
      state: type.state,
      subject: table.id,
    });
  });
}

export function whyNotActivate(table: ReferenceTable): string | undefined {
  const { activatedAt, state, rowCount } = table;
  if (activatedAt) return "This table has already been put into effect.";
  if (state !== "done") return "The preview is not ready. Look at it again in a moment.";
  if (!previewOf(table)?.readable) return "The file could not be read as this table.";
  return rowCount === 0 ? "The file has no usable rows." : undefined;
}

/** Waiting previews say what they would change, which no longer holds once the table in effect changes. */
export async function previewAgain(tx: Transaction, code: string): Promise<void> {
  const stale = await tx.referenceTable.updateManyAndReturn({
    where: { code, activatedAt: null, state: "done" },
    data: { state: "queued" },
    select: { id: true },
  });
  for (const { id } of stale) await enqueue(tx, "preview-reference-table", { tableId: id });
}
