/** Turns what a checker has just checked into a record that is safe to store. */
import { maskDigits } from "@/lib/shared/ssn";
import type { Row } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { type CheckedRecord, type RecordDetails, UNKNOWN_RECORD } from "../types";
import type { FindingList } from "./finding-list";
import type { RecordChecker } from "./record-checker";
import { LONGEST_STORED_TEXT } from "./record-masker";

function detailsOf({ type, reader, masker, context, derived, outcome }: RecordChecker): RecordDetails {
  const details: RecordDetails = { values: {}, derived: [...derived] };
  type.elements.forEach(({ id }, slot) => {
    if (reader.values[slot] !== "") details.values[id] = masker.stored(slot);
  });
  if (outcome === "left out") details.leftOut = true;
  if (outcome === "checked" && type.explain) details.explanations = type.explain(reader.row, context);
  return details;
}

/** Gives a function that writes the current record's links. */
function linkWriter({ followers }: RecordChecker): () => string {
  const links = followers
    .filter(({ link }) => !link.many)
    .map((follower) => ({ follower, first: `${follower.link.to}:`, later: ` ${follower.link.to}:` }));
  return () => {
    let text = "";
    for (const { follower, first, later } of links) {
      const { ordinal } = follower;
      if (ordinal > 0) text += (text === "" ? first : later) + ordinal;
    }
    return text;
  };
}

export type RecordStorer = (fileIndex: number, districtOnly: boolean) => CheckedRecord;

/** Gives a function that makes the stored form of the checker's current record. */
export function recordStorer(checker: RecordChecker): RecordStorer {
  const { type, reader, masker, list } = checker;
  const keySlots = reader.slotsOf(type.key.filter((id) => !type.person?.includes(id)));
  const links = linkWriter(checker);
  const isTable = type.format === "table";
  const clearRow = (): Row => Object.fromEntries(type.elements.map(({ id }, slot) => [id, reader.values[slot]]));

  return (fileIndex, districtOnly) => {
    let key = "";
    if (list.findings.length > 0)
      for (const slot of keySlots) key += `${slot === keySlots[0] ? "" : "|"}${masker.shown(slot)}`;
    return {
      fileIndex,
      line: list.line,
      record: type.code,
      ordinal: checker.ordinal,
      college: checker.context.college,
      rejected: list.rejected,
      districtOnly,
      key,
      person: reader.person(),
      text: isTable ? "" : masker.storedText(),
      details: isTable ? detailsOf(checker) : null,
      label: list.findings[0]?.label ?? checker.label(),
      links: links(),
      findings: list.findings,
      counted: checker.counted,
      row: isTable ? clearRow() : null,
    };
  };
}

export function storedUnknownLine(
  raw: RawRecord,
  fileIndex: number,
  ordinal: number,
  list: FindingList,
): CheckedRecord {
  return {
    fileIndex,
    line: raw.line,
    record: UNKNOWN_RECORD,
    ordinal,
    college: list.college ?? "",
    rejected: list.rejected,
    districtOnly: false,
    key: "",
    person: "",
    text: maskDigits(raw.text.slice(0, LONGEST_STORED_TEXT)).trimEnd(),
    details: null,
    label: "Unknown record",
    links: "",
    findings: list.findings,
    counted: "",
    row: null,
  };
}
