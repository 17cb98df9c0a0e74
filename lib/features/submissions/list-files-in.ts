import type { Actor } from "@/lib/access";
import { fileCodeOf, fileCodesOf, getCollection, getRecordType } from "@/lib/dictionary";
import type { RecordCounts } from "@/lib/validation/types";
import type { WindowView } from "../windows/describe-window";
import { openResult } from "./open-result";
import { addCounts, totalOf } from "./record-counts";

export interface FileStanding extends RecordCounts {
  code: string;
  name: string;
  required: boolean;
  state: "in" | "nothing to report" | "not sent";
}

/** Every file that a window takes, required ones first, and what a submission to it holds of each. */
export async function listFilesIn(actor: Actor, window: WindowView, submissionId?: string): Promise<FileStanding[]> {
  const open = submissionId ? await openResult(actor, submissionId) : null;
  const counts = Object.entries(addCounts(open?.parts.map(({ records }) => records) ?? []));
  const collection = getCollection(window.collection);
  return [...new Set([...window.requiredFiles, ...fileCodesOf(collection)])].map((code) => {
    const carried = collection.records.filter((record) => fileCodeOf(getRecordType(record)) === code);
    const total = totalOf(Object.fromEntries(counts.filter(([record]) => carried.includes(record))));
    const declared = open?.opened.submission.nothingToReport.includes(code);
    return {
      code,
      name: getRecordType(code).name,
      required: window.requiredFiles.includes(code),
      state: total.read > 0 ? "in" : declared ? "nothing to report" : "not sent",
      ...total,
    };
  });
}
