import { type ElementDefinition, type RecordDefinition, recordType } from "@/lib/engine/rules/define";
import type { RecordType } from "@/lib/engine/rules/model";

export function column(id: string, name: string, options: Partial<ElementDefinition> = {}): ElementDefinition {
  return { id, name, type: { kind: "text" }, picture: "text", width: 0, example: "", ...options };
}

type Definition = Pick<
  RecordDefinition,
  "code" | "name" | "description" | "aliases" | "collegeElement" | "elements" | "label"
>;

/** A table that an admin loads, looked up by its first column. Rows may repeat, as they do in the state's downloads. */
export function referenceTable(definition: Definition): RecordType {
  return recordType({
    ...definition,
    format: "table",
    reference: true,
    office: "instruction",
    coverage: "Only the columns that edits read are checked.",
    key: [],
    requiredColumns: [[definition.elements[0].id]],
    edits: [],
  });
}
