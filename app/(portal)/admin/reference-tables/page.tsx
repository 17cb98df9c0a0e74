import type { ReactElement } from "react";
import { capitalize } from "@/components/dictionary/describe";
import { ReferenceKindTable } from "@/components/reference-tables/reference-kind-table";
import { UploadTableForm } from "@/components/reference-tables/upload-table-form";
import { Card, PageHeader, Section } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { listReferenceTables } from "@/lib/features/reference-tables/list-reference-tables";
import { previewTable } from "./actions";

export const metadata = { title: "Reference tables" };

export default async function ReferenceTablesPage(): Promise<ReactElement> {
  const kinds = await listReferenceTables(await requireActor("reference:manage"));
  const stateNames = [...new Set(kinds.map(({ stateName }) => stateName))];
  const options = kinds.map(({ code, name, stateName }) => ({
    value: code,
    label: stateNames.length > 1 ? `${stateName}: ${capitalize(name)}` : capitalize(name),
  }));
  return (
    <>
      <PageHeader
        title="Reference tables"
        description="Lists that records are checked against. Until a table is loaded, the edits that need it are listed as not run."
      />
      <Card title="Load a table" description="You see what it would change before it takes effect.">
        <UploadTableForm tables={options} preview={previewTable} />
      </Card>
      {stateNames.map((stateName) => (
        <Section key={stateName} title={stateName}>
          <ReferenceKindTable
            caption={`${stateName} reference tables`}
            kinds={kinds.filter((kind) => kind.stateName === stateName)}
          />
        </Section>
      ))}
    </>
  );
}
