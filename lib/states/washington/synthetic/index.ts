import type { SyntheticFile } from "@/lib/states/synthetic/file";
import type { WashingtonOptions } from "./options";
import { studentTable } from "./student-table";
import { wabersTables } from "./wabers-tables";

export type { WashingtonOptions } from "./options";
export { sampleLookupFiles } from "./sample-lookups";

/** A made-up upload, one CSV file a table. The same options always give the same files. */
export function generateWashington(options: WashingtonOptions): SyntheticFile[] {
  return options.collection === "wa-student" ? studentTable(options) : wabersTables(options);
}
