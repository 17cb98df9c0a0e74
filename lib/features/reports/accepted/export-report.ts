import { type Actor, notFound, recordAudit, Refusal } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { getCollection } from "@/lib/states";
import type { Cell } from "@/lib/engine/spreadsheet";
import { getAcceptedReport } from "./get-accepted-report";
import type { Line, Named, Rate, ReportQuery } from "./report-schema";

const HEADINGS = ["For", "Term", "Table", "Code", "Group", "Count", "Out of", "Percent"];
const SUPPRESSED = "suppressed";

const percentOf = (share: number | null): Cell => (share === null ? null : Number((share * 100).toFixed(1)));

/** A report as one long table, which a spreadsheet can filter and pivot. */
export async function exportReport(actor: Actor, query: ReportQuery): Promise<{ name: string; rows: Cell[][] }> {
  const { collection, title, organization, term, figures, counting } = await getAcceptedReport(actor, query, "export");
  if (counting) throw new Refusal("conflict", "The accepted records are still being counted. Try again in a minute.");
  if (!figures || !term) throw notFound("report");

  const whose = organization?.name ?? "Statewide";
  const { totals, rate, breakdowns, colleges, trend } = figures;
  const row = (table: string, { code, name }: Named, count: number | null, ...rest: Cell[]): Cell[] => {
    const [outOf = null, percent = null] = rest;
    return [whose, term.name, table, code, name, count ?? SUPPRESSED, outOf, percent];
  };
  const rateRow = (table: string, named: Named, { successes, count, share }: Rate): Cell[] =>
    row(table, named, successes, count ?? SUPPRESSED, percentOf(share));
  const lineRows = (by: string, lines: readonly Line[]): Cell[][] => [
    ...lines.map((line) => row(`${totals[0].name} by ${by}`, line, line.count)),
    ...lines.flatMap((line) => (rate && line.rate ? [rateRow(`${rate.title} by ${by}`, line, line.rate)] : [])),
  ];
  const rows = [
    HEADINGS,
    ...totals.map((total) => row("Totals", total, total.count)),
    ...(rate ? [rateRow("Totals", { code: "", name: rate.title }, rate)] : []),
    ...breakdowns.flatMap(({ title, groups }) =>
      groups.map((group) => row(title, group, group.count, null, percentOf(group.share))),
    ),
    ...lineRows("college", colleges),
    ...lineRows("term", trend),
  ];
  await recordAudit(db(), actor, {
    action: "download.report",
    summary: `Downloaded a report: ${title}, ${whose}, ${term.name}.`,
    state: getCollection(collection).state,
  });
  return { name: `report-${collection}-${organization?.code ?? "state"}-${term.code}.csv`, rows };
}
