import { z } from "zod";
import { canSearch, isWithheld, maskedFilter, type ResultView } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import type { FindingGroup } from "@/lib/platform/db/generated/client";
import { FINDINGS, type FindingRow } from "../blocks/lists";
import type { RowQuery } from "../blocks/read-blocks";
import { resultQuery, type OpenedResult } from "./open-result";
import { holdsWords, searchWords } from "./search-text";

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
  /** Those that `matches` searches for. */
  words?: string[];
  matches?(row: FindingRow): boolean;
}

export async function selectGroups(
  view: ResultView,
  { where, files, chosen }: OpenedResult,
  filter: FindingFilter,
): Promise<Selection> {
  const words = searchWords(filter.q);
  const codes = chosen.flatMap(({ records }) => Object.keys(records));
  if (words.length > 0 && !canSearch(view, codes)) throw maskedFilter("q");

  const all = await db().findingGroup.findMany({ where, orderBy: { id: "asc" } });
  const { file, edit, element, severity } = filter;
  const groups = all.filter(
    (group) =>
      (!file || files[group.fileIndex ?? -1]?.name === file) &&
      (!edit || group.edit === edit) &&
      (!element || group.elements.includes(element)) &&
      (!severity || group.severity === severity),
  );
  const matches = (row: FindingRow): boolean =>
    (!element || row.elements.includes(element)) &&
    (words.length === 0 || (!isWithheld(view, row) && holdsWords(`${row.label} ${row.message}`, words)));
  return { resultId: where.resultId, groups, words, matches };
}

export function findingsOf({ resultId, groups, words, matches }: Selection): RowQuery<FindingRow> {
  const buckets = new Set(groups.map(({ bucket }) => bucket));
  return {
    resultId,
    list: FINDINGS,
    tags: [[...buckets].map(String)],
    words,
    matches: (row) => buckets.has(row.bucket) && (matches?.(row) ?? true),
  };
}
