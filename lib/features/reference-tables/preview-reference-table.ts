import { getRecordType } from "@/lib/engine/rules/lookup";
import { publishedRules } from "@/lib/features/rule-sets";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { ReferenceTable } from "@/lib/platform/db/generated/client";
import type { Rulebook } from "@/lib/engine/rules/model";
import { readReferenceTable } from "@/lib/engine/validation/read-reference-table";
import { storableJson } from "@/lib/platform/db/storable";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { compareRows, noChanges } from "./compare-rows";
import { lockReferenceCode } from "./open-reference-table";
import { packRows, splitByCollege } from "./sections";
import { PREVIEW, type ReferencePreview, rowsOf, sealRows } from "./sealed-columns";

const PROBLEMS_SHOWN = 50;
const ROWS_SHOWN = 10;
const STORE_TIMEOUT_MS = 300_000;

/** Reads an uploaded table and works out what activating it would change. Nothing takes effect. */
export async function previewReferenceTable(tableId: string): Promise<void> {
  try {
    const table = await db().referenceTable.findFirst({ where: { id: tableId, state: { not: "done" } } });
    if (table) await preview(await publishedRules(), table);
  } catch (error) {
    await db().referenceTable.updateMany({ where: { id: tableId, state: "queued" }, data: { state: "failed" } });
    throw error;
  }
}

async function preview(rules: Rulebook, { id, code, originalId }: ReferenceTable): Promise<void> {
  const type = getRecordType(rules, code);
  const original = await db().original.findUniqueOrThrow({ where: { id: originalId } });
  const { rows, findings } = await readReferenceTable(rules, openOriginal(original), code);
  const sections = splitByCollege(type, rows);
  const errors = findings.filter(({ severity }) => severity === "error");
  const shown = [...errors.slice(0, PROBLEMS_SHOWN), ...findings.filter(({ severity }) => severity !== "error")];

  async function store(tx: Transaction): Promise<void> {
    await lockReferenceCode(tx, code);
    if ((await tx.referenceTable.count({ where: { id, state: { not: "done" } } })) === 0) return;
    await tx.referenceSection.deleteMany({ where: { tableId: id } });
    const changes = noChanges();
    for (const [college, sectionRows] of sections) {
      const inEffect = await tx.referenceSection.findFirst({
        where: { college, table: { code, activatedAt: { not: null } } },
      });
      compareRows(type, inEffect ? rowsOf(inEffect) : [], sectionRows, changes);
      await tx.referenceSection.createMany({
        data: {
          tableId: id,
          college,
          rowCount: sectionRows.length,
          sealedRows: sealRows(packRows(type, sectionRows), id, college),
        },
      });
    }
    const summary: ReferencePreview = {
      readable: errors.every(({ line }) => line !== null),
      errors: errors.length,
      warnings: findings.length - errors.length,
      problems: shown
        .slice(0, PROBLEMS_SHOWN)
        .map(({ line, severity, message, fix }) => ({ line, severity, message, fix })),
      firstRows: packRows(type, rows.slice(0, ROWS_SHOWN)),
      colleges: [...sections.keys()].filter(Boolean).sort(),
      changes,
    };
    await tx.referenceTable.update({
      where: { id },
      data: {
        state: "done",
        rowCount: rows.length,
        sealedPreview: PREVIEW.seal(JSON.parse(storableJson(summary)) as ReferencePreview, id),
      },
    });
  }
  await db().$transaction(store, { timeout: STORE_TIMEOUT_MS });
}
