import type { Actor } from "@/lib/access";
import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, RuleSet, Severity } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";
import { db } from "@/lib/platform/db/client";
import { comparableElements, freeColumns } from "./changes/workbench";
import { checkDraft } from "./check-draft";
import { findDraft } from "./find-draft";

export interface ElementChoice {
  id: string;
  name: string;
  codes: { code: string; label: string }[];
  mayBeBlank: boolean;
  /** Whether a value that is not a listed code can pass. */
  takesOthers: boolean;
}

export interface RecordChoices {
  code: string;
  name: string;
  isFixed: boolean;
  /** Its own elements that have a list of codes. */
  coded: ElementChoice[];
  comparable: ElementChoice[];
  freeColumns: { first: number; last: number }[];
  edits: { id: string; rule: string; severity: Severity; limit?: number }[];
  terms: { value: string; label: string }[];
}

export interface ChangeChoices {
  draftName: string;
  recordTypes: { code: string; name: string }[];
  record?: RecordChoices;
}

/** What the plain forms offer, from the draft as it stands. Null while it has problems. */
export async function listChangeChoices(actor: Actor, id: string, record = ""): Promise<ChangeChoices | null> {
  const draft = await findDraft(actor, id);
  const { document, ruleSet, problems } = await checkDraft(draft);
  if (!document || !ruleSet || problems.length > 0) return null;
  const type = findRecordType([ruleSet], record);
  return {
    draftName: draft.name,
    recordTypes: ruleSet.recordTypes.filter(({ reference }) => !reference).map(({ code, name }) => ({ code, name })),
    record: type && {
      code: type.code,
      name: type.name,
      isFixed: type.format === "fixed",
      coded: type.elements.filter(({ codes, unused }) => codes?.length && !unused).map(choiceOf),
      comparable: comparableElements(ruleSet, type).map(choiceOf),
      freeColumns: freeColumns(document, type),
      edits: Object.keys(document.records[type.code].edits ?? {}).flatMap((edit) => {
        const entry = findEdit([ruleSet], edit);
        return entry ? { id: edit, rule: entry.rule, severity: entry.severity, limit: entry.limit } : [];
      }),
      terms: await listTerms(ruleSet, type),
    },
  };
}

function choiceOf({ id, name, codes = [], required, form, unlisted }: Element): ElementChoice {
  const labels = new Map(codes.map(({ code, label }) => [code, label]));
  return {
    id,
    name,
    codes: [...labels].map(([code, label]) => ({ code, label })),
    mayBeBlank: !required,
    takesOthers: Boolean(form) || unlisted !== "error",
  };
}

/** The record type's terms, from a year before the newest window to two years after it. */
async function listTerms({ state, calendar, collections }: RuleSet, type: RecordType): Promise<RecordChoices["terms"]> {
  const windows = await db().window.findMany({ where: { state }, select: { term: true } });
  const byOrder = (a: string, b: string): number => calendar.order(a) - calendar.order(b);
  const thisYear = calendar.current?.() ?? `${new Date().getFullYear() % 100}0`;
  const known = [thisYear, ...windows.map(({ term }) => term)].sort(byOrder);
  const taking = collections.filter(({ records }) => records.includes(type.code));
  // In both states the last digit tells a year's terms apart.
  const terms = [thisYear, known.at(-1)!]
    .flatMap((term) => [-1, 0, 1, 2].map((years) => calendar.addYears(term, years)))
    .flatMap((term) => [..."0123456789"].map((digit) => term.slice(0, -1) + digit));
  return [...new Set([...terms, ...known])]
    .filter((term) => calendar.isTerm(term) && taking.some(({ takesTerm }) => takesTerm(term)))
    .sort(byOrder)
    .map((term) => ({ value: term, label: `${calendar.describe(term)} (${term})` }));
}
