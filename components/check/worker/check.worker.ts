import { rulesOfDocuments } from "@/components/rule-sets/fetch-rules";
import { csvStream } from "@/lib/engine/spreadsheet/csv-stream";
import type { Cell } from "@/lib/engine/spreadsheet/rows";
import type { Finding } from "@/lib/engine/validation/types";
import { findingColumns } from "@/lib/features/results/downloads/finding-columns";
import { checkLocally } from "./check-locally";
import { filterFindings } from "./filter-findings";
import type { Answer, Operations, Question } from "./messages";

const PROGRESS_EVERY_MS = 100;

let findings: Finding[] = [];
let omitted = 0;

function answer(message: Answer): void {
  self.postMessage(message);
}

function* csvRows(listed: readonly Finding[], fullIds: boolean): Iterable<Cell[]> {
  const { headings, cellsOf } = findingColumns(
    listed.filter(({ kind }) => kind !== "quality"),
    fullIds,
  );
  yield headings;
  for (const finding of listed) yield cellsOf(finding, finding.fullId);
  if (omitted > 0) yield ["note", "There were more findings than are listed, so this list is not complete."];
}

const operations: Operations = {
  async check(input) {
    let lastSent = 0;
    const checked = await checkLocally(rulesOfDocuments(input.documents), input, (progress) => {
      if (performance.now() - lastSent < PROGRESS_EVERY_MS) return;
      lastSent = performance.now();
      answer({ progress });
    });
    findings = checked.findings;
    omitted = checked.result.omitted;
    return checked.result;
  },
  async list({ filter, offset, limit, fullIds }) {
    const matching = filterFindings(findings, filter);
    const page = matching.slice(offset, offset + limit);
    return {
      findings: fullIds ? page : page.map((finding) => ({ ...finding, fullId: undefined })),
      total: matching.length,
    };
  },
  csv: ({ filter, fullIds }) => new Response(csvStream(csvRows(filterFindings(findings, filter), fullIds))).blob(),
};

self.addEventListener("message", async ({ data: { id, operation, input } }: MessageEvent<Question>) => {
  try {
    answer({ id, output: await operations[operation](input as never) });
  } catch (error) {
    // A browser refuses to read a file that has changed since it was chosen.
    const failure =
      error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name)
        ? "A file has been changed, moved or deleted since you chose it. Choose it again."
        : `The fault is in Termgate or the browser, not in your files: ${error instanceof Error ? error.message : "unknown error"}`;
    answer({ id, failure });
  }
});
