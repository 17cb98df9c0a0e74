import type { ReactElement, ReactNode } from "react";
import { classNames, Table, Td, TextLink, Th } from "@/components/ui";
import { cellKey } from "@/lib/states/washington/nrs/build-tables";
import type { NrsTable } from "@/lib/states/washington/nrs/schema";
import { formatCell, isLettered } from "@/lib/states/washington/nrs/wording";

type Column = NrsTable["columns"][number];

/** So that Table 4's fifteen columns fit a desktop. */
const TIGHT = "pl-1!";

/** A heading over each run of columns in one group. */
function groupHeadings(columns: readonly Column[]): ReactNode {
  const starts = [...columns.keys()].filter(
    (index) => index === 0 || columns[index - 1].group !== columns[index].group,
  );
  return starts.map((start, index) => {
    const [{ group }, span] = [columns[start], (starts[index + 1] ?? columns.length) - start];
    return group ? (
      <Th key={start} colSpan={span} className="border-l border-line text-center">
        {group}
      </Th>
    ) : (
      <td key={start} colSpan={span} />
    );
  });
}

export function NrsGrid({ table, cellPath }: { table: NrsTable; cellPath(cell: string): string }): ReactElement {
  const { id, title, rowHeading, columns, rows } = table;
  function cellOf(row: NrsTable["rows"][number], { id: column, kind, group, label }: Column): ReactNode {
    const cell = row.cells[column];
    const text = formatCell(cell, kind);
    if (typeof cell === "string")
      return (
        <span className="font-normal text-muted">
          <span aria-hidden="true">{text}</span>
          <span className="sr-only">{cell}</span>
        </span>
      );
    if (kind !== "count" || cell === 0) return text;
    return (
      <TextLink href={cellPath(cellKey(id, row.id, column))} className="inline-block min-h-6 min-w-6">
        {text}
        <span className="sr-only">: {[row.label, group, label].filter(Boolean).join(", ")}</span>
      </TextLink>
    );
  }
  return (
    <Table
      caption={`Table ${id}: ${title}`}
      above={
        columns.some(({ group }) => group) && (
          <>
            <td />
            {groupHeadings(columns)}
          </>
        )
      }
      head={
        <>
          <Th>{rowHeading}</Th>
          {columns.map((column) => (
            <Th key={column.id} numeric className={TIGHT}>
              {column.label}
              {isLettered(table) && <span className="block font-normal">({column.id})</span>}
            </Th>
          ))}
        </>
      }
    >
      {rows.map((row) => (
        <tr key={row.id} className={classNames(row.isTotal && "bg-canvas font-semibold")}>
          <Th scope="row" className={classNames("min-w-36", row.isTotal && "font-semibold")}>
            {row.label}
          </Th>
          {columns.map((column) => (
            <Td key={column.id} numeric nowrap className={TIGHT}>
              {cellOf(row, column)}
            </Td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
