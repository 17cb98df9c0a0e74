import { findElement, findRecordType, recordTypesOf, ruleSetOfRecord } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { type CatalogEntry, editCatalog } from "@/lib/engine/validation/catalog";
import { unusualEdit, valueEdit } from "@/lib/engine/validation/element-edits";

export interface ElementEntry {
  type: RecordType;
  element: Element;
}

/** Undefined for an edit that holds in every state. */
export function dictionaryOfEdit(rules: Rulebook, { record }: CatalogEntry): RuleSet | undefined {
  return record && findRecordType(rules, record) ? ruleSetOfRecord(rules, record) : undefined;
}

/** The field check of an element that several layouts carry is cataloged once, under one of them. */
function isSharedWith(type: RecordType, { id, kind, record, elements }: CatalogEntry): boolean {
  if (type.links?.some(({ required }) => required?.id === id) || type.edits.some((edit) => edit.id === id)) return true;
  const element = kind === "field" && record && type.format === "fixed" && findElement(type, elements[0]);
  return Boolean(element && [valueEdit(type, element)?.id, unusualEdit(type, element)?.id].includes(id));
}

export function editsOfRecord(rules: Rulebook, type: RecordType): CatalogEntry[] {
  return editCatalog(rules).filter((edit) => edit.record === type.code || isSharedWith(type, edit));
}

/** Where an element that an edit names is laid out: in the edit's own record, or else in one that it reads. */
export function locateElement(rules: Rulebook, id: string, record: string | null): ElementEntry | undefined {
  const own = record ? findRecordType(rules, record) : undefined;
  const linked = (own?.links ?? []).flatMap((link) => findRecordType(rules, link.to) ?? []);
  const others = own ? ruleSetOfRecord(rules, own.code).recordTypes : recordTypesOf(rules);
  for (const type of [...(own ? [own] : []), ...linked, ...others]) {
    const element = findElement(type, id);
    if (element) return { type, element };
  }
  return undefined;
}

export function editsOfElement(rules: Rulebook, type: RecordType, id: string): CatalogEntry[] {
  return editCatalog(rules).filter(
    (edit) =>
      edit.elements.includes(id) && (locateElement(rules, id, edit.record)?.type === type || isSharedWith(type, edit)),
  );
}

/** Every layout whose records an edit checks. */
export function recordsOfEdit(rules: Rulebook, edit: CatalogEntry): RecordType[] {
  return recordTypesOf(rules).filter((type) => type.code === edit.record || isSharedWith(type, edit));
}
