import type { Element, RecordType } from "@/lib/engine/rules/model";

/** Names are compared whatever their case, spaces, underscores and punctuation. */
export function simplifyName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

const elementsByHeading = new WeakMap<RecordType, Map<string, Element>>();

function headingsOf(type: RecordType): Map<string, Element> {
  let headings = elementsByHeading.get(type);
  if (!headings) {
    const aliases = type.elements.flatMap((element) => (element.aliases ?? []).map((name) => [name, element] as const));
    const ids = type.elements.map((element) => [element.id, element] as const);
    headings = new Map([...aliases, ...ids].map(([name, element]) => [simplifyName(name), element]));
    elementsByHeading.set(type, headings);
  }
  return headings;
}

/** The element that each heading stands for. A fixed-width element's id may have its name after it: "SB00 Student". */
export function matchColumns(type: RecordType, headings: readonly string[]): (Element | undefined)[] {
  const known = headingsOf(type);
  return headings.map((heading) => {
    const exact = known.get(simplifyName(heading));
    if (exact || type.format !== "fixed") return exact;
    return known.get(/^\s*([a-z]{2}\d\d)[^a-z0-9]+[a-z]/i.exec(heading)?.[1].toLowerCase() ?? "");
  });
}

/** The college and the term of a fixed-width record, which the set can supply. */
export function headingIdsOf({ format, collegeElement, term }: RecordType): string[] {
  return format === "fixed" ? [collegeElement ?? [], term?.elements ?? []].flat() : [];
}

/** The groups of columns of which a table must have one, and has none. */
export function missingColumns(type: RecordType, columns: readonly (Element | undefined)[]): (readonly string[])[] {
  const key = type.key.filter((id) => !headingIdsOf(type).includes(id));
  const required = type.requiredColumns ?? (type.format === "fixed" ? key.map((id) => [id]) : []);
  return required.filter((group) => !columns.some((element) => element && group.includes(element.id)));
}
