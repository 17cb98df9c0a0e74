import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui";
import { type Actor, can } from "@/lib/access";
import { ALL_TABLES } from "@/lib/features/reports/washington/download-completed";

interface CompletedDownloadsProps {
  actor: Actor;
  isOneTable: boolean;
  pathOf(file: string, ids?: "full"): string;
}

/** All the completed tables at once, masked and, for those who may, in full. */
export function CompletedDownloads({ actor, isOneTable, pathOf }: CompletedDownloadsProps): ReactElement {
  const mayExport = can(actor, "confidential:export");
  const formats = [["xlsx", "Completed XLSX"], isOneTable ? ["csv", "Completed CSV"] : ["zip", "Zipped CSV"]];
  const choice = (about: string, ids?: "full"): ReactElement => (
    <div className="space-y-2">
      <p className="text-sm text-muted">{about}</p>
      <div className="flex flex-wrap gap-2">
        {formats.map(([format, label]) => (
          <DownloadLink key={format} small href={pathOf(`${ALL_TABLES}.${format}`, ids)}>
            {ids ? `${label}, full values` : label}
          </DownloadLink>
        ))}
      </div>
    </div>
  );
  return (
    <div className="grid gap-4 md:grid-cols-2">
      {choice(
        mayExport
          ? "Student ids and Category 4 columns are masked."
          : "Student ids and Category 3 and 4 columns are masked. An admin can permit you to download Category 3.",
      )}
      {mayExport &&
        can(actor, "protected:reveal") &&
        choice("With full ids and Category 4 columns. The audit log records it as a reveal.", "full")}
    </div>
  );
}
