import type { Calendar, Comparison, Edit, InForce, RecordType, Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { derivationEdit, retiredEdit, unusualEdit, valueEdit } from "./element-edits";
import { type EditFacts, GENERAL, INTAKE } from "./general-edits";
import { ownIdsOf } from "./set/link-index";

export interface CatalogEntry extends EditFacts, InForce {
  /** Null for an edit that holds for every record type. A shared element's check is listed under its own record. */
  record: string | null;
  elements: readonly string[];
  note?: string;
  /** Where the state says so. */
  source?: string;
  /** Of an edit that differs from term to term. The entry spans them all, and is worded as the last is. */
  periods?: readonly CatalogEntry[];
  /** Quality edits only. */
  limit?: number;
  failsWhen?: Comparison;
}

function entryOfEdit(record: string, edit: Edit): CatalogEntry {
  const { id, kind, severity, rule, fix, elements, note, source, from, until } = edit;
  const measure = edit.kind === "quality" ? { limit: edit.limit, failsWhen: edit.failsWhen } : {};
  return { id, kind, severity, rule, fix, record, elements, note, source, from, until, ...measure };
}

function spanning({ order }: Calendar, versions: CatalogEntry[]): CatalogEntry {
  if (versions.length === 1) return versions[0];
  const periods = versions.toSorted((a, b) => (!a.from ? -1 : !b.from ? 1 : order(a.from) - order(b.from)));
  return { ...versions.at(-1)!, from: periods[0].from, until: periods.at(-1)!.until, periods };
}

function* entriesOf(calendar: Calendar, type: RecordType): Iterable<CatalogEntry> {
  const record = type.code;
  for (const element of type.elements) {
    const elements = [element.id];
    const { from, until } = { ...element, ...element.checked };
    for (const edit of [valueEdit(type, element), unusualEdit(type, element)]) {
      if (edit) yield { ...edit, record, elements, from, until };
    }
    const retired = retiredEdit(type, element);
    if (retired) yield { ...retired, record, elements, from: element.until };
  }
  if (type.leaveOut) {
    const { id, rule, fix, element } = type.leaveOut;
    yield { id, kind: "field", severity: "warning", rule, fix, record, elements: [element] };
  }
  for (const derivation of type.derivations ?? []) {
    const edit = derivationEdit(type, derivation);
    const elements = [...new Set([derivation.element, ...derivation.reads])];
    if (edit) yield { ...edit, record, elements, from: derivation.from, until: derivation.until };
  }
  for (const link of type.links ?? []) {
    if (!link.required) continue;
    const { id, severity, rule, fix, note, source, from, until } = link.required;
    yield { id, kind: "referential", severity, rule, fix, note, source, from, until, record, elements: ownIdsOf(link) };
  }
  const entries = type.edits.map((edit) => entryOfEdit(record, edit));
  for (const id of new Set(entries.map((entry) => entry.id))) {
    yield spanning(
      calendar,
      entries.filter((entry) => entry.id === id),
    );
  }
}

function buildCatalog({ calendar, recordTypes }: RuleSet): Map<string, CatalogEntry> {
  const entries = new Map<string, CatalogEntry>();
  for (const edit of [...Object.values(GENERAL), ...INTAKE.values()]) {
    entries.set(edit.id, { ...edit, record: null, elements: [] });
  }
  for (const type of recordTypes) {
    for (const entry of entriesOf(calendar, type)) {
      const isShared = type.format === "fixed" && entries.has(entry.id);
      const earlier = entries.get(entry.id);
      // A derivation that has changed is listed as it is now, from its first term.
      if (earlier?.record === type.code && earlier.until) entries.set(entry.id, { ...entry, from: earlier.from });
      else if (!entries.has(entry.id) || (isShared && entry.id.startsWith(type.code))) entries.set(entry.id, entry);
    }
  }
  return entries;
}

const catalogs = new WeakMap<RuleSet, Map<string, CatalogEntry>>();

function catalogOf(ruleSet: RuleSet): Map<string, CatalogEntry> {
  if (!catalogs.has(ruleSet)) catalogs.set(ruleSet, buildCatalog(ruleSet));
  return catalogs.get(ruleSet)!;
}

export function findEdit(rules: Rulebook, id: string): CatalogEntry | undefined {
  for (const ruleSet of rules) {
    const entry = catalogOf(ruleSet).get(id);
    if (entry) return entry;
  }
  return undefined;
}

/** Every edit that can give a finding. */
export function editCatalog(rules: Rulebook): CatalogEntry[] {
  return [...new Map(rules.flatMap((ruleSet) => [...catalogOf(ruleSet)])).values()];
}
