import { z } from "zod";
import {
  canSearch,
  isWithheld,
  maskedFilter,
  maskRecord,
  maskRow,
  showsLink,
  type ResultView,
} from "@/lib/access/masking";
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Row } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";
import { MISSED, type QualityMeasure } from "@/lib/engine/validation/types";
import { db } from "@/lib/platform/db/client";
import { invalidField, Refusal } from "@/lib/shared/refusal";
import type { RecordRow } from "../blocks/lists";
import type { RowQuery } from "../blocks/read-blocks";
import { recordsOf, rowReader } from "../read-records";
import { readTallies } from "../storing/read-tallies";
import { canFilterBy, canListCounted } from "./filterable";
import { partsOf, resultQuery, type OpenedResult } from "./open-result";
import { addCounts, recordCodesOf } from "./record-counts";
import { holdsWords, searchWords } from "./search-text";

export const recordFilter = resultQuery.extend({
  record: z
    .string()
    .max(100)
    .optional()
    .describe("A record code or table name. Left out, that of `edit` or `element`, or else the set's first."),
  status: z.enum(["accepted", "rejected"]).optional(),
  edit: z
    .string()
    .max(200)
    .optional()
    .describe("Only records that this quality edit counted, or that failed this edit."),
  missed: z
    .enum(["true"])
    .optional()
    .describe("With a quality edit that needs at least some share, the records that fell short."),
  element: z.string().max(100).optional().describe("Only records in which this element has `value`."),
  value: z.string().max(200).optional().describe("Matched whole, in its own case. Left out, a blank."),
  refersTo: z
    .string()
    .regex(/^\w+:\d+$/)
    .optional()
    .describe('Only records that refer to this one, given as code and ordinal: "XB:4".'),
  q: z.string().max(200).optional().describe("Words to find in the label."),
});

export type RecordFilter = z.output<typeof recordFilter>;

export interface RecordSelection {
  record: string;
  /** Undefined for lines of no known type. */
  type?: RecordType;
  query: RowQuery<RecordRow>;
  /** Null where counting would mean reading the records. */
  total: number | null;
  /** The record's own elements that the filter looked at. */
  compared: string[];
}

/** Null when the set holds no records. It refuses a filter that would look at anything that the view masks. */
export async function selectRecords(
  view: ResultView,
  open: OpenedResult,
  filter: RecordFilter,
): Promise<RecordSelection | null> {
  const { status, edit, element, refersTo } = filter;
  if (filter.value && !element) throw invalidField("element", "Choose the element that is to have this value.");
  const record = filter.record || (await defaultRecord(open, filter));
  if (!record) return null;
  const type = findRecordType(open.rules, record);
  const words = searchWords(filter.q);
  if (words.length > 0 && !canSearch(view, [record])) throw maskedFilter("q");
  if (refersTo && !showsLink(view, record, refersTo.split(":")[0])) throw maskedFilter("refersTo");
  const measures = edit ? await measuresOf(view, open, edit) : [];
  if (filter.missed && measures[0]?.failsWhen !== "under") {
    throw invalidField("missed", "Only a quality edit that needs at least some share has records that fell short.");
  }
  const token = edit && `${filter.missed ? MISSED : ""}${edit}`;
  const byValue = element ? valueFilter(view, type, element, filter.value?.trim().normalize("NFC") ?? "") : undefined;

  const all = recordsOf(partsOf(open), record, status && status === "rejected");
  const looksInside = Boolean(refersTo || byValue) || words.length + measures.length > 0;
  const query: RowQuery<RecordRow> = {
    ...all,
    words,
    tokens: [refersTo ?? [], token || []].flat(),
    mayMatch: byValue?.mayMatch,
    matches: (row) =>
      all.matches(row) &&
      !(looksInside && isWithheld(view, row)) &&
      (!refersTo || holdsToken(row.links, refersTo)) &&
      (!token || holdsToken(row.errors, token) || holdsToken(row.notes, token)) &&
      (words.length === 0 || holdsWords(row.label, words)) &&
      (!byValue || byValue.matches(row)),
  };

  let total: number | null = null;
  if (!looksInside && !edit) {
    const { read = 0, rejected = 0 } = addCounts(open.chosen.map(({ records }) => records))[record] ?? {};
    total = { all: read, accepted: read - rejected, rejected }[status ?? "all"];
  } else if (measures[0]?.record === record && open.opened.whole && !(status || refersTo || element || words.length)) {
    total = measures.reduce((sum, one) => sum + (filter.missed ? one.total - one.count : one.count), 0);
  }
  const named = [...((edit && findEdit(open.rules, edit)?.elements) || []), element ?? ""];
  return { record, type, query, total, compared: [...new Set(named)].filter((id) => type && findElement(type, id)) };
}

/** Gives a function that reads a stored record's values as the view allows them. */
export function maskedRowReader(view: ResultView, type: RecordType, only?: readonly string[]): (row: RecordRow) => Row {
  const rowOf = rowReader(type, only);
  return (row) => (isWithheld(view, row) ? {} : maskRow(view, type, rowOf(maskRecord(view, row))));
}

function holdsToken(text: string, token: string): boolean {
  return text.includes(token) && text.split(" ").includes(token);
}

async function defaultRecord(
  { chosen, rules, where }: OpenedResult,
  { edit, element }: RecordFilter,
): Promise<string | undefined> {
  const ofEdit =
    edit &&
    (chosen.flatMap(({ quality }) => quality).find((measure) => measure.edit === edit) ??
      (await db().findingGroup.findFirst({
        where: { ...where, edit, record: { not: null } },
        orderBy: { id: "asc" },
      })));
  if (ofEdit) return ofEdit.record!;
  const codes = recordCodesOf(rules, addCounts(chosen.map(({ records }) => records)));
  return codes.find((code) => findRecordType(rules, code)?.elements.some(({ id }) => id === element)) ?? codes[0];
}

/** None for an edit of single records, whose findings already say which records failed it. */
async function measuresOf(view: ResultView, open: OpenedResult, edit: string): Promise<QualityMeasure[]> {
  const measures = open.chosen.flatMap(({ quality }) => quality).filter((measure) => measure.edit === edit);
  if (measures.length === 0) {
    if (findEdit(open.rules, edit) || (await db().findingGroup.count({ where: { ...open.where, edit } }))) return [];
    throw invalidField("edit", "The rules that judged this version have no edit with that id.");
  }
  if (!canListCounted(view, open.rules, edit)) {
    throw new Refusal(
      "forbidden",
      "This edit counts records by a protected value, so a list of them would give it away.",
    );
  }
  if (!open.opened.submission.prunedAt && !(await readTallies(open.result.id))) {
    throw new Refusal(
      "conflict",
      "An earlier release checked this version, and did not keep which records each quality edit counted. " +
        "Filter by an element's value, or send the files again.",
    );
  }
  return measures;
}

function valueFilter(
  view: ResultView,
  type: RecordType | undefined,
  id: string,
  value: string,
): Required<Pick<RowQuery<RecordRow>, "matches" | "mayMatch">> {
  const element = type && findElement(type, id);
  if (!type || !element || element.unused) throw invalidField("element", "These records have no element with that id.");
  if (!canFilterBy(view, element)) {
    const hint = element.protection === "identifier" ? " Search for the last four of the id." : "";
    throw new Refusal("forbidden", `${id} is masked for you, so records cannot be filtered by it.${hint}`);
  }
  const [stored, shown] = [rowReader(type, [id]), maskedRowReader(view, type, [id])];
  const column = type.format === "fixed" ? "text" : "details";
  return {
    mayMatch: (block) => block.bytesOf(column).includes(block.written(column, value)),
    // On a shifted line more is masked than the protected columns.
    matches: (row) => stored(row)[id].trim() === value && shown(row)[id]?.trim() === value,
  };
}
