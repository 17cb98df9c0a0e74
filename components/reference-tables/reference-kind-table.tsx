import type { ReactElement } from "react";
import { capitalize } from "@/components/dictionary/describe";
import { recordPath } from "@/components/dictionary/paths";
import { formatCount, formatDate, Table, Td, TextLink, Th } from "@/components/ui";
import type { LoadedTable, ReferenceKind } from "@/lib/features/reference-tables/list-reference-tables";
import { TableStatusTag } from "./table-status-tag";

export function ReferenceKindTable({ caption, kinds }: { caption: string; kinds: ReferenceKind[] }): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Table</Th>
          <Th>Loaded files</Th>
        </>
      }
    >
      {kinds.map(({ code, name, description, tables }) => (
        <tr key={code}>
          <Th scope="row" className="w-1/2">
            <TextLink href={recordPath(code)}>{capitalize(name)}</TextLink>
            <p className="text-sm font-normal text-muted">{description}</p>
          </Th>
          <Td>
            {tables.length === 0 ? (
              <span className="text-muted">Not loaded</span>
            ) : (
              <ul className="space-y-2">
                {tables.map((table) => (
                  <li key={table.id}>
                    <TextLink href={`/admin/reference-tables/${table.id}`} className="mr-2 wrap-anywhere">
                      {table.fileName}
                    </TextLink>
                    <TableStatusTag activatedAt={table.activatedAt} />
                    {table.activatedAt && (
                      <p className="text-sm text-muted">
                        {describeRows(table)}, since {formatDate(table.activatedAt)}
                      </p>
                    )}
                  </li>
                ))}
              </ul>
            )}
          </Td>
        </tr>
      ))}
    </Table>
  );
}

function describeRows({ rows, colleges }: LoadedTable): string {
  return formatCount(rows, "row") + (colleges > 0 ? ` for ${formatCount(colleges, "college")}` : "");
}
