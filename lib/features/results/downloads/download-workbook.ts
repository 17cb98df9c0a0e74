import type { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { resultViewFor } from "@/lib/access/masking";
import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { xlsxStream, type Cell, type XlsxSheet } from "@/lib/engine/spreadsheet";
import { findEdit } from "@/lib/engine/validation/catalog";
import { totalsOfEdits } from "../queries/edit-totals";
import { readSummary, type StoredSummary } from "../queries/get-summary";
import { resultQuery } from "../queries/open-result";
import { selectGroups, type Selection } from "../queries/select-findings";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { describeTally } from "../value-tallies";
import { findingRows } from "./finding-rows";
import { idsQuery, openForDownload, startExport, type Download, type Export } from "./start-download";

export const workbookQuery = resultQuery.extend(idsQuery.shape);

/** Takes what belongs to no record type, such as an unreadable file. */
const SENDING_OFFICE = "MIS office";
const SUMMARY_WIDTHS = [20, 12, 10, 16, 30, 70, 70, 50];

/** A summary sheet, then a sheet for each office that has something to fix. */
export async function downloadWorkbook(
  actor: Actor,
  id: string,
  input: z.input<typeof workbookQuery> = {},
): Promise<Download> {
  const query = parseInput(workbookQuery, input);
  const open = await openForDownload(actor, id, query);
  const { rules } = open;
  const all = await selectGroups(resultViewFor(actor, "export", open), open, query);
  const started = await startExport(actor, open, "findings", query.ids === "full" && "every record with a finding");
  const summary = await readSummary(open, started.view);
  const offices = [...new Set(all.groups.map(({ record }) => officeOf(rules, record)))].sort();
  const sheets: XlsxSheet[] = [
    { name: "Summary", rows: summary ? summaryRows(started, summary) : [], widths: SUMMARY_WIDTHS },
    ...offices.map((office) => ({
      name: office,
      rows: findingRows(started, selectOffice(rules, all, office)),
      filters: true,
    })),
  ];
  return { name: `${started.stem}.xlsx`, body: xlsxStream(sheets) };
}

function officeOf(rules: Rulebook, record: string | null): string {
  const office = findRecordType(rules, record ?? "")?.office;
  return office ? office[0].toUpperCase() + office.slice(1) : SENDING_OFFICE;
}

function selectOffice(rules: Rulebook, all: Selection, office: string): Selection {
  return {
    ...all,
    groups: all.groups.filter(({ record }) => officeOf(rules, record) === office),
    // A bucket can hold several record types, when one file does.
    matches: (row) => officeOf(rules, row.record) === office && (all.matches?.(row) ?? true),
  };
}

function* summaryRows({ open }: Export, summary: StoredSummary): Iterable<Cell[]> {
  const { rules } = open;
  const { organization, version, window } = open.opened.submission;
  yield [`${windowTitle(window)}, version ${version} from ${organization.name}`];
  yield ["Verdict", summary.verdict.replaceAll("_", " ")];
  for (const reason of summary.reasons) yield ["Why", reason];
  for (const { college, name, verdict } of summary.colleges)
    yield ["College", college, `${name}: ${verdict.replaceAll("_", " ")}`];
  yield ["Rules version", summary.rulesVersion];
  yield [];
  yield ["File", "Read", "Accepted", "Rejected"];
  for (const { name, accepted, rejected } of summary.files) yield [name, accepted + rejected, accepted, rejected];
  yield [];
  yield ["Office", "Severity", "Findings", "Records cleared", "Edit", "Rule", "Fix", "Commonest values"];
  const groups = summary.colleges.flatMap((part) => part.groups);
  for (const office of [...new Set(groups.map(({ record }) => officeOf(rules, record)))].sort()) {
    for (const { severity, count, clears, edit, tally } of totalsOfEdits([
      { groups: groups.filter(({ record }) => officeOf(rules, record) === office) },
    ])) {
      yield [
        office,
        severity,
        count,
        clears,
        edit,
        findEdit(rules, edit)?.rule,
        findEdit(rules, edit)?.fix,
        describeTally(tally).join("; "),
      ];
    }
  }
}
