import type { ReactElement } from "react";
import { apiPath } from "@/components/submissions/paths";
import { Card, Disclosure, DownloadLink, formatNumber, Table, Td, Th } from "@/components/ui";
import { type Actor, can } from "@/lib/access";
import { ALL_TABLES } from "@/lib/features/reports/washington/download-completed";
import { listCompletedTables } from "@/lib/features/reports/washington/list-completed-tables";
import { openResult } from "@/lib/features/results/queries/open-result";
import { rulesOfResult } from "@/lib/features/rule-sets";

interface ExtrasProps {
  actor: Actor;
  submissionId: string;
  /** The number of an earlier result, when one is being read. */
  result?: string;
}

/** What a Washington submission's page adds: its tables, with derived columns filled in. */
export async function WashingtonExtras({ actor, submissionId, result }: ExtrasProps): Promise<ReactElement | null> {
  const open = await openResult(actor, submissionId, { result });
  const tables =
    open && !open.opened.submission.prunedAt ? listCompletedTables(await rulesOfResult(open.result), open) : [];
  if (tables.length === 0) return null;

  const mayExport = can(actor, "confidential:export");
  const mayReveal = mayExport && can(actor, "protected:reveal");
  const link = (file: string, label: string, ids?: "full", table?: string): ReactElement => (
    <DownloadLink small href={apiPath(submissionId, `completed/${file}`, { result, ids })}>
      {table && <span className="sr-only">{table} </span>}
      {label}
    </DownloadLink>
  );
  const allTables = (suffix: string, ids?: "full"): ReactElement => (
    <div className="flex flex-wrap gap-2">
      {link(`${ALL_TABLES}.xlsx`, `Completed XLSX${suffix}`, ids)}
      {tables.length === 1
        ? link(`${ALL_TABLES}.csv`, `Completed CSV${suffix}`, ids)
        : link(`${ALL_TABLES}.zip`, `Zipped CSV${suffix}`, ids)}
    </div>
  );

  return (
    <Card
      title="Completed tables"
      description="The rows as they were sent, with derived columns filled in. A rejected row keeps the value that failed."
      className="print:hidden"
    >
      <div className="grid gap-4 md:grid-cols-2">
        <div className="space-y-2">
          <p className="text-sm text-muted">
            {mayExport
              ? "Student ids and Category 4 columns are masked."
              : "Student ids and Category 3 and 4 columns are masked. An admin can permit you to download Category 3."}
          </p>
          {allTables("")}
        </div>
        {mayReveal && (
          <div className="space-y-2">
            <p className="text-sm text-muted">
              With full ids and Category 4 columns. The audit log records it as a reveal.
            </p>
            {allTables(", full values", "full")}
          </div>
        )}
      </div>
      {tables.length > 1 && (
        <Disclosure summary="Download one table">
          <Table
            caption="Completed tables"
            head={
              <>
                <Th>Table</Th>
                <Th numeric>Rows</Th>
                <Th>Download</Th>
              </>
            }
          >
            {tables.map(({ type: { code, name }, read }) => (
              <tr key={code}>
                <Th scope="row">
                  {code} <span className="block font-normal text-muted">{name}</span>
                </Th>
                <Td numeric>{formatNumber(read)}</Td>
                <Td>
                  <div className="flex flex-wrap gap-2">
                    {link(`${code}.csv`, "CSV", undefined, code)}
                    {link(`${code}.xlsx`, "XLSX", undefined, code)}
                    {mayReveal && link(`${code}.csv`, "CSV, full values", "full", code)}
                  </div>
                </Td>
              </tr>
            ))}
          </Table>
        </Disclosure>
      )}
    </Card>
  );
}
