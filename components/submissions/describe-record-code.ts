import { findRecordType } from "@/lib/dictionary";

/** "Student basic". */
export function describeRecordCode(code: string): string {
  return findRecordType(code)?.name ?? "Unrecognized lines";
}
