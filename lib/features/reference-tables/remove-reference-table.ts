import { recordAudit, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { previewAgain } from "./activate-reference-table";
import { lockReferenceCode, openReferenceTable } from "./open-reference-table";

/** Discards a preview, or takes a table out of effect, so that the edits that need it are listed as not run. */
export async function removeReferenceTable(actor: Actor, id: unknown): Promise<void> {
  const { type } = await openReferenceTable(actor, id);
  await db().$transaction(async (tx) => {
    await lockReferenceCode(tx, type.code);
    const { table } = await openReferenceTable(actor, id, tx);
    await tx.referenceTable.delete({ where: { id: table.id } });
    if (!table.activatedAt) return;
    await previewAgain(tx, type.code);
    await recordAudit(tx, actor, {
      action: "setting.reference-table-removed",
      summary: `Took a table out of effect as ${type.name}.`,
      state: type.state,
      subject: table.id,
    });
  });
}
