import type { TermContext } from "@/lib/engine/rules/model";
import { GENERAL } from "../general-edits";
import type { Finding } from "../types";
import type { FindingList } from "./finding-list";
import type { RecordReader } from "./record-reader";

const isOfOneValue = ({ kind, elements }: Finding): boolean => kind === "field" && elements.length === 1;

/**
 * Gives a function that leaves a fixed-width record one finding for each cause: a record of blanks gets one warning
 * in place of one for each blank, and a value that has an error gets no warning too.
 */
export function warningTrimmer({ type, values }: RecordReader, list: FindingList, context: TermContext): () => void {
  if (type.format !== "fixed") return () => {};
  const naming = new Set([
    type.elements[0].id,
    type.collegeElement,
    ...(type.term?.elements ?? []),
    ...(type.person ?? []),
  ]);
  const details = type.elements.filter(
    (element) =>
      !element.unused &&
      context.holds(element) &&
      !naming.has(element.id) &&
      !(element.required && type.key.includes(element.id)),
  );
  const ids = details.map(({ id }) => id);
  const slots = details.map((element) => type.elements.indexOf(element));
  const isBlank = (slot: number): boolean => values[slot] === "";
  const isOfDetail = (finding: Finding): boolean => isOfOneValue(finding) && ids.includes(finding.elements[0]);

  function reportBlankRecord(): void {
    const found = list.findings.filter(isOfDetail);
    if (found.length > 0 && found.every(({ severity }) => severity === "error")) return;
    list.dropWarnings(isOfDetail);
    list.add(
      GENERAL.blankRecord,
      ids,
      `Every value of this ${type.code} record is blank, apart from those that name it.`,
    );
  }

  function dropBesideErrors(): void {
    const refused = list.findings
      .filter(({ severity, edit }) => severity === "error" && edit !== GENERAL.duplicateKey.id)
      .flatMap(({ elements }) => elements);
    list.dropWarnings((warning) => isOfOneValue(warning) && refused.includes(warning.elements[0]));
  }

  return () => {
    if (slots.length > 0 && slots.every(isBlank)) reportBlankRecord();
    if (list.rejected && list.findings.length > 1) dropBesideErrors();
  };
}
