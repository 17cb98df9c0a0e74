/** How far a verdict goes: which of the record types sent get all of the state's published edits. */
import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, Rulebook } from "@/lib/engine/rules/model";
import { formatCount } from "@/lib/shared/format";
import type { Coverage, NotRun } from "./types";
import { sayList } from "./wording";

export const COVERAGE_PATH = "/dictionary/coverage";

/** Elements whose valid values are not known, so that a wrong one may pass. */
export function uncheckedElements(type: RecordType): Element[] {
  const read = new Set([
    ...type.key,
    ...(type.term?.elements ?? []),
    type.collegeElement,
    ...(type.derivations ?? []).map(({ element }) => element),
    ...type.edits.flatMap((edit) => (edit.kind === "quality" || edit.until ? [] : edit.elements.slice(0, 1))),
  ]);
  const isChecked = ({ id, start, form, unlisted }: Element): boolean =>
    Boolean(form) || unlisted === "error" || read.has(id) || (type.format === "fixed" && start === 0);
  return type.elements.filter(
    (element) => !element.unused && !element.freeText && !element.until && !isChecked(element),
  );
}

const get = (codes: readonly string[]): string => `${sayList(codes, "and")} ${codes.length === 1 ? "gets" : "get"}`;

/** Null when no record was read. */
export function coverageOf(
  rules: Rulebook,
  version: string | null,
  sent: readonly string[],
  notRun: readonly NotRun[] = [],
): Coverage | null {
  const types = [...new Set(sent)]
    .sort()
    .flatMap((code) => findRecordType(rules, code) ?? [])
    .filter((type) => !type.reference);
  if (types.length === 0) return null;
  const full = types.filter(({ complete }) => complete).map(({ code }) => code);
  const partly = types.filter(({ complete }) => !complete);
  const partial = partly.map(({ code }) => code);
  const open = partly.reduce((sum, type) => sum + uncheckedElements(type).length, 0);
  const edits = "of the state's published edits";
  const sentences = [
    full.length > 0 && `${get(full)} all ${edits}.`,
    partial.length > 0 &&
      `${get(partial)} only some${full.length > 0 ? "" : ` ${edits}`}${open > 0 ? `, with ${formatCount(open, "element")} not fully checked` : ""}, so the state may find more.`,
    notRun.length > 0 && `${formatCount(notRun.length, "edit")} could not run.`,
  ];
  const link = `${COVERAGE_PATH}${version ? `?rules=${version}` : ""}`;
  return { statement: sentences.filter(Boolean).join(" "), full, partial, link };
}
