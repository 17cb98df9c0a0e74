import { db } from "@/lib/platform/db/client";
import { Prisma } from "@/lib/platform/db/generated/client";
import type { Seek } from "./cursor-page";

/**
 * Runs a query that must walk an index in order. Until a new result's rows have been analysed, the planner takes
 * them for a handful, and would read them all and sort.
 */
export async function queryInOrder<Row>(query: Prisma.Sql): Promise<Row[]> {
  const [, rows] = await db().$transaction([
    db().$queryRaw`SELECT set_config('enable_sort', 'off', true), set_config('jit', 'off', true)`,
    db().$queryRaw<Row[]>(query),
  ]);
  return rows;
}

export function beyond({ backwards }: Seek): Prisma.Sql {
  return backwards ? Prisma.sql`<` : Prisma.sql`>`;
}

export function direction({ backwards }: Seek): Prisma.Sql {
  return backwards ? Prisma.sql`DESC` : Prisma.sql`ASC`;
}
