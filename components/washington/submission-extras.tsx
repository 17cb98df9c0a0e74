import type { ReactElement } from "react";
import { apiPath } from "@/components/submissions/paths";
import { Card, Disclosure, DownloadLink, formatNumber, Table, Td, Th } from "@/components/ui";
import { type Actor, can } from "@/lib/access";
import { listCompletedTables } from "@/lib/features/reports/washington/list-completed-tables";
import { openResult } from "@/lib/features/results/queries/open-result";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { CompletedDownloads } from "./completed-downloads";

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

  const mayReveal = can(actor, "confidential:export") && can(actor, "protected:reveal");
  const pathOf = (file: string, ids?: "full"): string => apiPath(submissionId, `completed/${file}`, { result, ids });
  const link = (file: string, label: string, ids: "full" | undefined, table: string): ReactElement => (
    <DownloadLink small href={pathOf(file, ids)}>
      <span className="sr-only">{table} </span>
      {label}
    </DownloadLink>
  );

  return (
    <Card
      title="Completed tables"
      description="The rows as they were sent, with derived columns filled in. A rejected row keeps the value that failed."
      className="print:hidden"
    >
      <CompletedDownloads actor={actor} isOneTable={tables.length === 1} pathOf={pathOf} />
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
