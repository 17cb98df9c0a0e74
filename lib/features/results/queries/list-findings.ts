import type { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { resultViewFor, type Purpose } from "@/lib/access/masking";
import type { FindingGroup } from "@/lib/platform/db/generated/client";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { FindingRow } from "../blocks/lists";
import { seekRows } from "../blocks/read-blocks";
import { cursorQuery, isOnlyPage, readPage, type Cursors } from "./cursor-page";
import { describeFinding, type StoredFinding } from "./describe-finding";
import { openResult, type OpenedResult } from "./open-result";
import { findingFilter, findingsOf, selectGroups, type FindingFilter } from "./select-findings";

export const findingsQuery = findingFilter.extend(cursorQuery.shape);

export interface FindingsPage extends Cursors {
  findings: StoredFinding[];
  /** Of every page. Null where counting would mean reading every finding, as for a search with more than one page. */
  total: number | null;
}

/** Empty until the submission has a result. */
export async function listFindings(
  actor: Actor,
  id: string,
  input: z.input<typeof findingsQuery> = {},
  purpose: Purpose = "page",
): Promise<FindingsPage> {
  const query = parseInput(findingsQuery, input);
  const open = await openResult(actor, id, query);
  const nothing = { findings: [], total: 0, next: null, previous: null };
  if (!open) return nothing;
  const view = resultViewFor(actor, purpose, open);
  const selection = await selectGroups(view, open, query);
  if (selection.groups.length === 0) return nothing;

  const { rows, ...cursors } = await readPage<FindingRow>(
    query,
    ({ position }) => position,
    (seek) => seekRows(findingsOf(selection), seek),
  );
  return {
    findings: rows.map((row) => describeFinding(view, open, row)),
    total: isOnlyPage(query, cursors) ? rows.length : countFindings(open, selection.groups, query),
    ...cursors,
  };
}

function countFindings(
  { rules }: OpenedResult,
  groups: readonly FindingGroup[],
  { q, element }: FindingFilter,
): number | null {
  // An edit such as "columns have shifted" names different elements from one finding to the next.
  const varies = element && groups.some(({ edit }) => !findEdit(rules, edit)?.elements.includes(element));
  return q || varies ? null : groups.reduce((sum, { count }) => sum + count, 0);
}
