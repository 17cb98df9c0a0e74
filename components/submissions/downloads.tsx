import type { ReactElement } from "react";
import { Card, DownloadLink } from "@/components/ui";
import type { SubmissionView } from "@/lib/features/submissions/get-submission";
import { apiPath } from "./paths";

interface DownloadsProps {
  submission: SubmissionView;
  /** The result and the college being shown. */
  scope: object;
  hasFindings: boolean;
  mayReveal: boolean;
}

export function Downloads({ submission, scope, hasFindings, mayReveal }: DownloadsProps): ReactElement | null {
  const findings = hasFindings && !submission.prunedAt;
  const link = (file: string, label: string, ids?: "full"): ReactElement => (
    <DownloadLink small href={apiPath(submission.id, file, { ...scope, ids })}>
      {label}
    </DownloadLink>
  );
  const offers = [
    findings && {
      about: "Ids are masked. The workbook has a sheet for each office that must act.",
      links: (
        <>
          {link("findings.csv", "Findings (CSV)")}
          {link("findings.xlsx", "Workbook (XLSX)")}
        </>
      ),
    },
    findings &&
      mayReveal && {
        about: "Full ids may be Social Security numbers, so this is audited as a reveal.",
        links: (
          <>
            {link("findings.csv", "CSV with full ids", "full")}
            {link("findings.xlsx", "XLSX with full ids", "full")}
          </>
        ),
      },
    submission.window.state === "CA" && {
      about: "The transmittal record, with this version’s record counts.",
      links: link("transmittal", "TX file"),
    },
  ].filter((offer) => offer !== false);
  if (offers.length === 0) return null;
  return (
    <Card compact title="Downloads" className="print:hidden">
      <ul className="space-y-4">
        {offers.map(({ about, links }) => (
          <li key={about} className="space-y-2">
            <p className="text-sm text-muted">{about}</p>
            <div className="flex flex-wrap gap-2">{links}</div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
