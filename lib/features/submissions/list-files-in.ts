import type { Actor } from "@/lib/access";
import { fileCodeOf, fileCodesOf, getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import type { RecordCounts } from "@/lib/engine/validation/types";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { openResult } from "@/lib/features/results/queries/open-result";
import { addCounts, totalOf } from "@/lib/features/results/queries/record-counts";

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
  const rules = await rulesOfWindow(window);
  const collection = getCollection(rules, window.collection);
  return [...new Set([...window.requiredFiles, ...fileCodesOf(rules, collection)])].map((code) => {
    const carried = collection.records.filter((record) => fileCodeOf(getRecordType(rules, record)) === code);
    const total = totalOf(Object.fromEntries(counts.filter(([record]) => carried.includes(record))));
    const declared = open?.opened.submission.nothingToReport.includes(code);
    return {
      code,
      name: getRecordType(rules, code).name,
      required: window.requiredFiles.includes(code),
      state: total.read > 0 ? "in" : declared ? "nothing to report" : "not sent",
      ...total,
    };
  });
}
