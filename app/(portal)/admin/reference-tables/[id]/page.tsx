import type { ReactElement } from "react";
import { capitalize } from "@/components/dictionary/describe";
import { AutoRefresh } from "@/components/jobs/auto-refresh";
import { TablePreview } from "@/components/reference-tables/table-preview";
import { TableStatusTag } from "@/components/reference-tables/table-status-tag";
import { ActionForm, Alert, formatCount, formatDateTime, Loading, PageHeader, SubmitButton } from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getReferenceTable, type ReferenceTableView } from "@/lib/features/reference-tables/get-reference-table";
import { activateTable, removeTable } from "../actions";

export const metadata = { title: "Reference table" };

export default async function ReferenceTablePage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactElement> {
  const actor = await requireActor("reference:manage");
  const table = await orNotFound(getReferenceTable(actor, (await params).id));
  return (
    <>
      <PageHeader
        title={capitalize(table.name)}
        description={`${table.fileName}, uploaded by ${table.uploadedBy} on ${formatDateTime(table.uploadedAt)}.`}
        breadcrumbs={[{ label: "Reference tables", href: "/admin/reference-tables" }]}
        tag={<TableStatusTag {...table} />}
      />
      <div role="status">
        <Standing table={table} />
      </div>
      <div className="flex flex-wrap items-end gap-3">
        {!table.obstacle && (
          <ActionForm action={activateTable} hidden={{ id: table.id }}>
            <SubmitButton pendingLabel="Putting into effect…">Put into effect</SubmitButton>
          </ActionForm>
        )}
        {!table.replaced && (
          <ActionForm
            action={removeTable}
            hidden={{ id: table.id }}
            confirm={
              table.activatedAt ? "Take this table out of effect? The edits that need it will stop running." : undefined
            }
          >
            <SubmitButton variant={table.activatedAt ? "danger" : "secondary"}>
              {table.activatedAt ? "Take out of effect" : "Discard"}
            </SubmitButton>
          </ActionForm>
        )}
      </div>
      {table.preview && <TablePreview table={table} preview={table.preview} />}
    </>
  );
}

function Standing({ table }: { table: ReferenceTableView }): ReactElement {
  const { activatedAt, state, obstacle, preview } = table;
  if (table.replaced) return <Alert>A later upload has taken this table&apos;s place.</Alert>;
  if (activatedAt) {
    return (
      <Alert tone="success" title={`In effect since ${formatDateTime(activatedAt)}`}>
        New submissions are checked against it. Earlier verdicts stand until you check their window’s submissions again.
      </Alert>
    );
  }
  if (state === "failed") {
    return (
      <Alert tone="danger" title="We could not make the preview">
        The fault is ours, not the file&apos;s. The Jobs page gives the reason and can retry it.
      </Alert>
    );
  }
  if (!preview) {
    return (
      <>
        <AutoRefresh seconds={1} />
        <Loading>Reading the file…</Loading>
      </>
    );
  }
  if (obstacle)
    return (
      <Alert tone="danger" title="This file cannot be put into effect">
        {obstacle}
      </Alert>
    );
  return (
    <Alert tone={preview.errors > 0 ? "warning" : "info"} title="Nothing has changed yet">
      {preview.errors > 0 && `The file has ${formatCount(preview.errors, "error")}. `}
      Look over the preview, then put it into effect. A preview is kept for a day.
    </Alert>
  );
}
