import type { Derivation, Element, QualityEdit, RecordEdit, RecordType } from "./model";

/** These wrappers type each `row` by the elements named, so an edit cannot read one that it does not declare. */
export function edit<const Id extends string>(definition: RecordEdit<Id>): RecordEdit {
  return definition;
}

export function qualityEdit<const Id extends string>(definition: Omit<QualityEdit<Id>, "kind">): QualityEdit {
  return { kind: "quality", ...definition };
}

export function derivation<const Id extends string>(definition: Derivation<Id>): Derivation {
  return definition;
}

export type ElementDefinition = Omit<Element, "start">;

export interface RecordDefinition extends Omit<RecordType, "elements" | "length"> {
  elements: readonly ElementDefinition[];
}

/** Positions follow from order and width, so they cannot overlap or leave gaps. */
export function recordType(definition: RecordDefinition): RecordType {
  let next = 0;
  const elements = definition.elements.map((element): Element => {
    const start = next;
    next += definition.format === "fixed" ? element.width : 1;
    return { ...element, start };
  });
  return { ...definition, elements, length: definition.format === "fixed" ? next : 0 };
}
