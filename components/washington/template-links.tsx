import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui";
import { getCollection } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";

/** Blank templates for a Washington collection, or for one of its tables. */
export function TemplateLinks(props: { collection: string } | { table: string }): ReactElement {
  const name = "table" in props ? props.table : props.collection;
  const isOneTable = "table" in props || getCollection(shippedRules, props.collection).records.length === 1;
  return (
    <div className="flex flex-wrap gap-2">
      <DownloadLink small href={`/templates/${name}.xlsx`}>
        Blank template (XLSX)
      </DownloadLink>
      <DownloadLink small href={`/templates/${name}.${isOneTable ? "csv" : "zip"}`}>
        {isOneTable ? "Blank template (CSV)" : "Blank templates (CSV, zipped)"}
      </DownloadLink>
    </div>
  );
}
