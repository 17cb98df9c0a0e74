import { findRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";

export interface MeantRecord {
  type: RecordType;
  text: string;
  /** What was wrong with the line's start. */
  cause: string;
}

/** The record that a line with no known record code was probably meant to be. */
export function meantRecord(rules: Rulebook, line: string): MeantRecord | undefined {
  const text = line.trimStart();
  const type = findRecordType(rules, text.slice(0, 2).toUpperCase());
  const cause = text === line ? "It is in lower case, and codes are upper case." : "The record must start in column 1.";
  return type && { type, text, cause };
}
