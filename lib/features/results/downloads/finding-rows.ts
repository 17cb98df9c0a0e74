import { Refusal, type Actor } from "@/lib/access";
import { isWithheld, reveal, resultViewFor, type ResultView } from "@/lib/access/masking";
import type { Cell } from "@/lib/engine/spreadsheet";
import { streamRows } from "../blocks/read-blocks";
import { describeFinding } from "../queries/describe-finding";
import type { OpenedResult } from "../queries/open-result";
import { findingsOf, type Selection } from "../queries/select-findings";
import { auditDownload, reporterOf } from "./start-download";

export interface FindingsExport {
  open: OpenedResult;
  view: ResultView;
  fullIds: boolean;
  /** The file's name, without its extension. */
  stem: string;
}

/** Checks that the findings may leave, and audits that they did. */
export async function startFindingsExport(actor: Actor, open: OpenedResult, fullIds: boolean): Promise<FindingsExport> {
  const { prunedAt, version, window } = open.opened.submission;
  if (prunedAt) throw new Refusal("conflict", "This version's findings are no longer kept. Its totals remain.");
  if (fullIds) await reveal(actor, "export", open, "every record with a finding");
  await auditDownload(actor, open, "findings");
  const stem = `findings-${reporterOf(open)}-${window.term}-v${version}${fullIds ? "-full-ids" : ""}`;
  return { open, view: resultViewFor(actor, "export", open), fullIds, stem };
}

/** The headings, then a row for each finding, read a batch at a time. */
export async function* findingRows(
  { open, view, fullIds }: FindingsExport,
  selection: Selection,
): AsyncIterable<Cell[]> {
  const withId = (id: Cell): Cell[] => (fullIds ? [id] : []);
  yield [
    "Severity",
    "College",
    "File",
    "Line",
    "Record",
    ...withId("Full id"),
    "About",
    "Elements",
    "Message",
    "Fix",
    "Edit",
    "Kind",
  ];
  for await (const rows of streamRows(findingsOf(selection))) {
    for (const row of rows) {
      const { severity, college, file, line, record, label, elements, message, fix, edit, kind } = describeFinding(
        view,
        open,
        row,
      );
      yield [
        severity,
        college,
        file,
        line?.toString(),
        record,
        ...withId(isWithheld(view, row) ? null : row.person),
        label,
        elements.join(" "),
        message,
        fix,
        edit,
        kind,
      ];
    }
  }
  if (open.result.findingsOmitted > 0)
    yield ["note", "This result had more findings than are stored, so the list is not complete."];
}
