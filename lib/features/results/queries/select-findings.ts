import { z } from "zod";
import { canSearch, maskedFilter, type View } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import { Prisma, type Finding, type FindingGroup } from "@/lib/platform/db/generated/client";
import { FINDINGS_LIST } from "../storing/blocks/block";
import type { Seek } from "./cursor-page";
import { resultQuery, type OpenedResult } from "./open-result";
import { readBlocks } from "./read-blocks";
import { likePattern, searchWords } from "./search-text";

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
  /** Those that the conditions search for. */
  words: string[];
  conditions: Prisma.Sql[];
}

export async function selectGroups(
  view: View,
  { where, files, chosen }: OpenedResult,
  filter: FindingFilter,
): Promise<Selection> {
  const words = searchWords(filter.q);
  const codes = chosen.flatMap(({ records }) => Object.keys(records));
  if (words.length > 0 && !canSearch(view, codes)) throw maskedFilter("q");

  const all = await db().findingGroup.findMany({ where });
  const { file, edit, element, severity } = filter;
  const groups = all.filter(
    (group) =>
      (!file || files[group.fileIndex ?? -1]?.name === file) &&
      (!edit || group.edit === edit) &&
      (!element || group.elements.includes(element)) &&
      (!severity || group.severity === severity),
  );
  const conditions = words.map((word) => Prisma.sql`(label || ' ' || message) ILIKE ${likePattern(word)}`);
  if (words.length > 0 && !view.districtOnly) conditions.push(Prisma.sql`NOT "districtOnly"`);
  if (element) conditions.push(Prisma.sql`${element} = ANY (elements)`);
  return { resultId: where.resultId, groups, words, conditions };
}

export function selectFindings({ resultId, groups, words, conditions }: Selection, seek: Seek): Promise<Finding[]> {
  const buckets = [...new Set(groups.map(({ bucket }) => bucket))];
  return readBlocks({ resultId, list: FINDINGS_LIST, tags: [buckets.map(String)], words }, seek, {
    select: Prisma.sql`SELECT * FROM "Finding"`,
    key: Prisma.sql`position`,
    conditions: [Prisma.sql`bucket = ANY (${buckets}::int[])`, ...conditions],
  });
}
