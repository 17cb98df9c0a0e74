import { authorize, type Actor } from "@/lib/access";
import { publishedRules } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { JobState } from "@/lib/platform/db/generated/enums";
import { referenceTypes } from "./reference-types";
import { FILE_NAME } from "./sealed-columns";

export interface LoadedTable {
  id: string;
  fileName: string;
  state: JobState;
  /** Null for a preview. */
  activatedAt: string | null;
  /** Of an activated table, only those that no later one has replaced. */
  rows: number;
  colleges: number;
}

export interface ReferenceKind {
  code: string;
  name: string;
  description: string;
  stateName: string;
  tables: LoadedTable[];
}

/** Every kind of table, with the uploads that are in effect or waiting. */
export async function listReferenceTables(actor: Actor): Promise<ReferenceKind[]> {
  authorize(actor, "reference:manage");
  const tables = await db().referenceTable.findMany({
    where: { OR: [{ activatedAt: null }, { sections: { some: {} } }] },
    omit: { sealedPreview: true },
    include: { sections: { select: { college: true, rowCount: true } } },
    orderBy: { createdAt: "desc" },
  });
  return referenceTypes(await publishedRules(), actor.states).map(({ code, name, description, stateName }) => ({
    code,
    name,
    description,
    stateName,
    tables: tables
      .filter((table) => table.code === code)
      .map(({ id, sealedFileName, state, activatedAt, sections }) => ({
        id,
        fileName: FILE_NAME.open(sealedFileName, id),
        state,
        activatedAt: activatedAt?.toISOString() ?? null,
        rows: sections.reduce((sum, { rowCount }) => sum + rowCount, 0),
        colleges: sections.filter(({ college }) => college).length,
      })),
  }));
}
