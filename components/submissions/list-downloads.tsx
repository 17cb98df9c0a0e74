import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui";
import { apiPath } from "./paths";

interface ListDownloadsProps {
  id: string;
  file: "findings.csv" | "records.csv";
  filters: object;
  label: string;
  mayReveal: boolean;
}

/** The list as it is filtered, with masked ids or with full ones. */
export function ListDownloads({ id, file, filters, label, mayReveal }: ListDownloadsProps): ReactElement {
  return (
    <div className="flex flex-wrap gap-2">
      <DownloadLink small href={apiPath(id, file, filters)}>{`${label} (CSV)`}</DownloadLink>
      {mayReveal && (
        <DownloadLink small href={apiPath(id, file, { ...filters, ids: "full" })}>
          With full ids (audited)
        </DownloadLink>
      )}
    </div>
  );
}
