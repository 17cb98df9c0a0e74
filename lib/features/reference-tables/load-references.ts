import { db } from "@/lib/platform/db/client";
import type { Row, Rulebook } from "@/lib/engine/rules/model";
import { referenceTypes } from "./reference-types";
import { rowsOf } from "./sealed-columns";

/** A table with more rows than this is too slow to load whole for every validation. */
const WHOLE_TABLE_ROWS = 20_000;

/** The tables in effect, by record code. Of a large one, the rows known to be other colleges' are left out. */
export async function loadReferences(
  rules: Rulebook,
  state: string,
  colleges: readonly string[],
): Promise<Record<string, Row[]>> {
  const inEffect = await db().referenceSection.findMany({
    where: {
      table: { activatedAt: { not: null }, code: { in: referenceTypes(rules, [state]).map(({ code }) => code) } },
    },
    select: { rowCount: true, table: { select: { code: true } } },
  });
  const sizes = new Map<string, number>();
  for (const { table, rowCount } of inEffect) sizes.set(table.code, (sizes.get(table.code) ?? 0) + rowCount);

  const tables: Record<string, Row[]> = {};
  for (const [code, size] of sizes) {
    const leftOut = size > WHOLE_TABLE_ROWS ? await otherColleges(state, colleges) : [];
    const sections = await db().referenceSection.findMany({
      where: { table: { code, activatedAt: { not: null } }, college: { notIn: leftOut } },
      orderBy: { college: "asc" },
    });
    tables[code] = sections.flatMap(rowsOf);
  }
  return tables;
}

async function otherColleges(state: string, colleges: readonly string[]): Promise<string[]> {
  const others = await db().organization.findMany({
    where: { state, code: { notIn: [...colleges] } },
    select: { code: true },
  });
  return others.map(({ code }) => code);
}
