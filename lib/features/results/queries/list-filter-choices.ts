import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { RecordCounts } from "@/lib/engine/validation/types";
import { findComparedElement } from "./filterable";
import { openResult, type ResultQuery } from "./open-result";
import { addCounts, recordCodesOf } from "./record-counts";

export interface Choice {
  value: string;
  name?: string;
  /** Findings. */
  count: number;
}

export interface FilterChoices {
  files: Choice[];
  edits: Choice[];
  elements: Choice[];
  severities: Choice[];
  colleges: { value: string; name: string }[];
  records: ({ code: string } & RecordCounts)[];
  /** Some findings were counted but not stored. */
  truncated: boolean;
}

/** What a result's findings and records can be filtered by. Null until it has one for the caller. */
export async function listFilterChoices(actor: Actor, id: string, query: ResultQuery): Promise<FilterChoices | null> {
  const open = await openResult(actor, id, query);
  if (!open?.chosen.length) return null;
  const { rules } = open;
  const groups = await db().findingGroup.findMany({ where: open.where });
  function tally(valuesOf: (group: (typeof groups)[number]) => Omit<Choice, "count">[]): Choice[] {
    const choices = new Map<string, Choice>();
    for (const group of groups) {
      for (const { value, name } of valuesOf(group)) {
        const known = choices.get(value);
        choices.set(value, { value, name: known?.name ?? name, count: (known?.count ?? 0) + group.count });
      }
    }
    return [...choices.values()].sort((a, b) => a.value.localeCompare(b.value));
  }
  const counts = addCounts(open.chosen.map(({ records }) => records));
  return {
    files: tally(({ fileIndex }) => (fileIndex === null ? [] : [{ value: open.files[fileIndex].name }])),
    edits: tally(({ edit }) => [{ value: edit }]),
    elements: tally(({ record, elements }) =>
      elements.map((value) => ({ value, name: findComparedElement(rules, record, value)?.name })),
    ),
    severities: tally(({ severity }) => [{ value: severity }]),
    colleges: open.parts.map(({ college, name }) => ({ value: college, name })),
    records: recordCodesOf(rules, counts).map((code) => ({ code, ...counts[code] })),
    truncated: open.result.findingsOmitted > 0,
  };
}
