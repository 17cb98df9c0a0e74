/** What a filter matches tells what it looked at, so none may look at what the view masks. */
import { isHidden, type View } from "@/lib/access/masking";
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, Rulebook } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";

export function canFilterBy(view: View, element: Element): boolean {
  return !element.unused && element.protection !== "identifier" && !isHidden(view, element);
}

/** Whether the records that a quality edit counted may be listed. */
export function canListCounted(view: View, rules: Rulebook, edit: string): boolean {
  const found = findEdit(rules, edit);
  const elements = found?.elements.map((id) => findComparedElement(rules, found.record, id));
  return elements?.every((element) => element && !isHidden(view, element)) ?? false;
}

/** An edit may compare an element of a linked record. */
export function findComparedElement(rules: Rulebook, record: string | null, id: string): Element | undefined {
  const own = findRecordType(rules, record ?? "");
  const types = [own, ...(own?.links ?? []).map(({ to }) => findRecordType(rules, to))];
  return types.map((type) => type && findElement(type, id)).find(Boolean);
}
