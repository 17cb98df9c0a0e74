import Papa from "papaparse";
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, InForce, RecordType, Row, RuleSet } from "@/lib/engine/rules/model";
import { findCode, rowOfText, textOfRow } from "@/lib/engine/rules/values";
import { shippedRules } from "@/lib/states";
import type { SyntheticFile } from "./file";

/**
 * The generators know the shipped rules. This fills in the elements that another set requires and replaces the codes
 * that it has retired. It cannot know how to satisfy a new edit.
 */
export function fitToRules(ruleSet: RuleSet, term: string, files: SyntheticFile[]): SyntheticFile[] {
  if (shippedRules.some(({ rulesVersion }) => rulesVersion === ruleSet.rulesVersion)) return files;
  const { order } = ruleSet.calendar;
  const holds = ({ from, until }: InForce): boolean =>
    (!from || order(from) <= order(term)) && (!until || order(term) < order(until));
  const isCode = (element: Element | undefined, value: string): boolean =>
    element?.codes?.some((code) => code.code === value && holds(code)) ?? false;

  function fitValue(element: Element, shipped: Element | undefined, value: string): string {
    if (!holds(element)) return shipped && !holds(shipped) ? value : "";
    const isMissing = value === "" && element.required && !shipped?.required;
    const isRetired = isCode(shipped, value) && !isCode(element, value);
    if (!isMissing && !isRetired) return value;
    if (!findCode(element, element.example) || isCode(element, element.example)) return element.example;
    return element.codes!.find(holds)?.code ?? "";
  }

  function fitRow(type: RecordType, row: Partial<Row>): Row {
    const shipped = findRecordType(shippedRules, type.code)!;
    const values = type.elements.map((element) => [
      element.id,
      fitValue(element, findElement(shipped, element.id), row[element.id] ?? ""),
    ]);
    return Object.fromEntries(values);
  }

  function* fitLines(lines: Iterable<string>): Iterable<string> {
    for (const line of lines) {
      const type = findRecordType([ruleSet], line.slice(0, 2))!;
      yield textOfRow(type, fitRow(type, rowOfText(type, line)));
    }
  }

  function fitTable(type: RecordType, lines: Iterable<string>): string[] {
    const { data, meta } = Papa.parse<Row>([...lines].join("\n"), { header: true, delimiter: "," });
    const rows = data.map((row) => ({ ...row, ...fitRow(type, row) }));
    const filled = type.elements.map(({ id }) => id).filter((id) => rows.some((row) => row[id] !== ""));
    const columns = [...new Set([...meta.fields!, ...filled])];
    return [columns, ...rows.map((row) => columns.map((id) => row[id]))].map((cells) => Papa.unparse([cells]));
  }

  return files.map(({ name, lines }) => {
    const table = findRecordType([ruleSet], name.replace(/\.csv$/, ""));
    return { name, lines: () => (table ? fitTable(table, lines()) : fitLines(lines())) };
  });
}
