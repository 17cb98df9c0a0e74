import type { Finding } from "@/lib/engine/validation/types";
import type { Transaction } from "@/lib/platform/db/client";
import { FINDINGS, type FindingRow } from "./blocks/lists";
import { PackedRows, packRows } from "./blocks/packed-rows";
import { openBlock, sealBlock } from "./blocks/sealed-block";

/** Gives the stored finding of one college's quality edit another severity and message, as a waiver does. */
export async function restateFinding(
  tx: Transaction,
  resultId: number,
  college: string,
  { edit, severity, message }: Pick<Finding, "edit" | "severity" | "message">,
): Promise<void> {
  // A block holds other colleges' findings too, so two waivers must take turns.
  const blocks = await tx.$queryRaw<{ first: number; sealed: Uint8Array }[]>`
    SELECT first, sealed FROM "SealedBlock"
    WHERE "resultId" = ${resultId} AND list = ${FINDINGS.name} AND first < 0 ORDER BY first FOR UPDATE`;
  for (const { first, sealed } of blocks) {
    const address = { resultId, list: FINDINGS.name, first };
    const rows = new PackedRows<FindingRow>(await openBlock(sealed, address)).filter();
    const restated = rows.filter((row) => row.edit === edit && row.college === college);
    if (restated.length === 0) continue;
    for (const row of restated) Object.assign(row, { severity, message });
    await tx.sealedBlock.update({
      where: { resultId_list_first: address },
      data: { sealed: new Uint8Array(await sealBlock(packRows(rows, FINDINGS.columns), address)) },
    });
  }
  await tx.findingGroup.updateMany({ where: { resultId, edit, college }, data: { severity } });
}
