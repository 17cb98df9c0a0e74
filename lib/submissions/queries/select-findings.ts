import { z } from "zod";
import { db } from "@/lib/db/client";
import { Prisma, type Finding, type FindingGroup } from "@/lib/db/generated/client";
import type { Seek } from "./cursor-page";
import { resultQuery, type OpenedResult } from "./open-result";
import { beyond, direction, queryInOrder } from "./query-in-order";
import { searchPatterns } from "./search-text";

export const findingFilter = resultQuery.extend({
  file: z.string().max(2000).optional().describe("A file's name, as findings give it."),
  edit: z.string().max(200).optional(),
  element: z.string().max(100).optional(),
  severity: z.enum(["error", "warning"]).optional(),
  q: z.string().max(200).optional().describe("Words to find in the label or the message."),
});

export type FindingFilter = z.output<typeof findingFilter>;

/** The groups that a filter picks, which give its exact count, and what each of their findings must also satisfy. */
export interface Selection {
  resultId: number;
  groups: FindingGroup[];
  conditions: Prisma.Sql[];
  /** Every group of the result was picked. */
  everything: boolean;
}

export async function selectGroups({ where, files }: OpenedResult, filter: FindingFilter): Promise<Selection> {
  const all = await db().findingGroup.findMany({ where });
  const { file, edit, element, severity } = filter;
  const groups = all.filter(
    (group) =>
      (!file || files[group.fileIndex ?? -1]?.name === file) &&
      (!edit || group.edit === edit) &&
      (!element || group.elements.includes(element)) &&
      (!severity || group.severity === severity),
  );
  const conditions = searchPatterns(filter.q).map((pattern) => Prisma.sql`(label || ' ' || message) ILIKE ${pattern}`);
  if (element) conditions.push(Prisma.sql`${element} = ANY (elements)`);
  return { resultId: where.resultId, groups, conditions, everything: !where.college && groups.length === all.length };
}

/** Reads the result's findings in order until enough match. For a search or a download, which may have to see them all. */
export function scanFindings(selection: Selection, seek: Seek): Promise<Finding[]> {
  const chosen = selection.everything ? [] : [Prisma.sql`bucket + 0 = ANY (${bucketsOf(selection)}::int[])`];
  const start = Prisma.sql`"resultId" = ${selection.resultId} AND position ${beyond(seek)} ${seek.from}`;
  return queryInOrder(Prisma.sql`
    SELECT * FROM "Finding" WHERE ${Prisma.join([start, ...chosen, ...selection.conditions], " AND ")}
    ORDER BY position ${direction(seek)} LIMIT ${seek.limit}`);
}

/** Takes the nearest findings of each bucket and merges them, which costs the same however rare they are. */
export function seekFindings(selection: Selection, seek: Seek): Promise<Finding[]> {
  if (selection.everything) return scanFindings(selection, seek);
  // A range, where "=" would do: only the bucket index can then give the order.
  const inBucket = Prisma.sql`(bucket, position) ${beyond(seek)} (chosen, ${seek.from}::int) AND bucket BETWEEN chosen AND chosen`;
  const conditions = Prisma.join(
    [Prisma.sql`"resultId" = ${selection.resultId}`, inBucket, ...selection.conditions],
    " AND ",
  );
  return queryInOrder(Prisma.sql`
    SELECT nearest.* FROM unnest(${bucketsOf(selection)}::int[]) chosen,
    LATERAL (
      SELECT * FROM "Finding" WHERE ${conditions}
      ORDER BY bucket ${direction(seek)}, position ${direction(seek)} LIMIT ${seek.limit}
    ) nearest
    ORDER BY position ${direction(seek)} LIMIT ${seek.limit}`);
}

function bucketsOf({ groups }: Selection): number[] {
  return [...new Set(groups.map(({ bucket }) => bucket))];
}
