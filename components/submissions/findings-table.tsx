import type { ReactElement } from "react";
import { SeverityTag, TextLink } from "@/components/ui";
import { isStockFix } from "@/lib/engine/validation/element-edits";
import type { Finding } from "@/lib/engine/validation/types";
import { EditLink } from "./edit-name";

interface FindingsTableProps<Row extends Finding> {
  findings: readonly Row[];
  /** Where the finding's record can be opened, if anywhere. */
  recordPath?(finding: Row): string | undefined;
  showCollege?: boolean;
}

const CELL = "md:px-3 md:py-3 md:align-top md:first:pl-4 md:last:pr-4";

/** Findings are sentences, so on a phone each row stacks where other tables scroll. */
export function FindingsTable<Row extends Finding>({
  findings,
  recordPath,
  showCollege,
}: FindingsTableProps<Row>): ReactElement {
  return (
    <div className="overflow-hidden rounded-lg border border-line bg-surface">
      <table className="w-full table-fixed text-left text-sm">
        <caption className="sr-only">Findings</caption>
        <thead className="border-b border-line bg-canvas text-muted max-md:sr-only">
          <tr className="*:px-3 *:py-2.5 *:font-semibold">
            <th scope="col" className="w-28 pl-4!">
              Severity
            </th>
            <th scope="col" className="w-[30%]">
              Record
            </th>
            <th scope="col">What is wrong</th>
          </tr>
        </thead>
        <tbody className="divide-y divide-line">
          {findings.map((finding, index) => {
            const path = recordPath?.(finding);
            const name = finding.label || describePlace(finding, Boolean(path));
            // The stock fix says only to correct the value, and any other need not be said row after row.
            const showsFix = !isStockFix(finding.fix) && finding.fix !== findings[index - 1]?.fix;
            return (
              <tr key={index} className="max-md:grid max-md:grid-cols-1 max-md:gap-2 max-md:p-4">
                <td className={CELL}>
                  <SeverityTag severity={finding.severity} />
                </td>
                <th scope="row" className={`${CELL} font-normal wrap-anywhere`}>
                  <p className="font-semibold">{path ? <TextLink href={path}>{name}</TextLink> : name}</p>
                  {finding.fullId && (
                    <p>
                      Full id: <span className="font-mono">{finding.fullId}</span>
                    </p>
                  )}
                  <p className="text-muted">
                    {[
                      finding.file,
                      finding.label && finding.line !== null && `line ${finding.line}`,
                      showCollege && finding.college && `college ${finding.college}`,
                    ]
                      .filter(Boolean)
                      .join(", ")}
                  </p>
                </th>
                <td className={CELL}>
                  <p>{finding.message}</p>
                  {showsFix && (
                    <p className="mt-0.5 text-muted">
                      <span className="font-semibold">Fix:</span> {finding.fix}
                    </p>
                  )}
                  <EditLink edit={finding.edit} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function describePlace({ file, line, kind }: Finding, isLink: boolean): string {
  if (line !== null) return `Line ${line}`;
  if (kind === "quality") return isLink ? "The records counted" : "All records";
  return file ? "The whole file" : "The whole set";
}
