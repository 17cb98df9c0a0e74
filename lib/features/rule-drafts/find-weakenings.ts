import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, RuleSet } from "@/lib/engine/rules/model";
import type { Path } from "./rule-file";

export interface Weakening {
  path: Path;
  reason: string;
}

const STRENGTHS = [undefined, "confidential", "sensitive", "identifier"];

const pathOf = (type: RecordType, { id }: Element): Path => ["records", type.code, "elements", id];

/** The elements of `type` that hold what `element` held in another set. */
function successorsOf(type: RecordType, { id, start, width }: Element): (Element | undefined)[] {
  if (type.format === "table") return type.elements.filter((other) => other.id === id);
  return Array.from({ length: width }, (_, offset) =>
    type.elements.find((other) => other.start <= start + offset && start + offset < other.start + other.width),
  );
}

/** Colleges go on sending a protected value after a set has forgotten it, and it would then be shown in clear. */
export function findUnprotected(before: RuleSet, after: RuleSet): Weakening[] {
  return before.recordTypes.flatMap((type) => {
    const now = findRecordType([after], type.code);
    const isWeaker = (element: Element): boolean =>
      (now ? successorsOf(now, element) : [undefined]).some(
        (other) => STRENGTHS.indexOf(other?.protection) < STRENGTHS.indexOf(element.protection),
      );
    return type.elements.filter(isWeaker).map((element) => ({
      path: pathOf(type, element),
      reason: `${element.id} (${element.name}) is protected as ${element.protection} in files that have been checked, and would lose that protection. Keep it as it is, or retire it from a term.`,
    }));
  });
}

/** Earlier terms' records, and analysts' queries of them, rely on an element's place and type. */
export function findMoved(before: RuleSet, after: RuleSet): Weakening[] {
  return before.recordTypes.flatMap((type) => {
    const now = findRecordType([after], type.code);
    const shapeOf = ({ start, width, type: valueType }: Element): string =>
      JSON.stringify([valueType, type.format === "fixed" && [start, width]]);
    return type.elements.flatMap((element) => {
      const other = now && !element.unused && findElement(now, element.id);
      if (!other || shapeOf(other) === shapeOf(element)) return [];
      const reason = `${element.id} (${element.name}) has other columns or another type in files that have been checked. Keep them, or give the new element another id.`;
      return { path: pathOf(type, element), reason };
    });
  });
}
