import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { JobState } from "@/lib/platform/db/generated/enums";
import { whyNotActivate } from "./activate-reference-table";
import { openReferenceTable } from "./open-reference-table";
import { FILE_NAME, previewOf, type ReferencePreview } from "./sealed-columns";

export interface ReferenceTableView {
  id: string;
  code: string;
  name: string;
  fileName: string;
  uploadedBy: string;
  uploadedAt: string;
  activatedAt: string | null;
  state: JobState;
  rowCount: number;
  /** Later tables have replaced all of it. */
  replaced: boolean;
  collegeNames: string[];
  preview: ReferencePreview | null;
  obstacle: string | undefined;
}

export async function getReferenceTable(actor: Actor, id: string): Promise<ReferenceTableView> {
  const { table, type } = await openReferenceTable(actor, id);
  const preview = previewOf(table);
  const colleges = await db().organization.findMany({
    where: { state: type.state, code: { in: preview?.colleges ?? [] } },
    orderBy: { name: "asc" },
  });
  return {
    id: table.id,
    code: type.code,
    name: type.name,
    fileName: FILE_NAME.open(table.sealedFileName, table.id),
    uploadedBy: table.uploadedBy,
    uploadedAt: table.createdAt.toISOString(),
    activatedAt: table.activatedAt?.toISOString() ?? null,
    state: table.state,
    rowCount: table.rowCount,
    replaced: table.activatedAt !== null && (await db().referenceSection.count({ where: { tableId: table.id } })) === 0,
    collegeNames: colleges.map(({ name }) => name),
    preview,
    obstacle: whyNotActivate(table),
  };
}
