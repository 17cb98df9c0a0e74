import { findRecordType } from "@/lib/states";

/** "Student basic". */
export function describeRecordCode(code: string): string {
  return findRecordType(code)?.name ?? "Unrecognized lines";
}
