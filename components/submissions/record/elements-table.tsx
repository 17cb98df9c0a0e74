import type { ReactElement } from "react";
import { elementPath } from "@/components/dictionary/paths";
import { SeverityTag, Table, Tag, Td, TextLink, Th } from "@/components/ui";
import type { ElementValue } from "@/lib/features/results/queries/decode-elements";
import type { Faults } from "./marked-line";

interface ElementsTableProps {
  caption: string;
  record: string;
  elements: readonly ElementValue[];
  faults: Faults;
}

/** A longer value, such as a row of flags, would push the meanings out of sight. */
const LONGEST_UNBROKEN = 14;

const TINTS = { error: "bg-danger-soft/60", warning: "bg-warning-soft/60" };

export function ElementsTable({ caption, record, elements, faults }: ElementsTableProps): ReactElement {
  const fixedWidth = elements.some(({ columns }) => columns);
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Element</Th>
          <Th>Value</Th>
          <Th>Meaning</Th>
          {fixedWidth && <Th numeric>Columns</Th>}
        </>
      }
    >
      {elements.map(({ id, name, value, meaning, columns, masked, derived }) => (
        <tr key={id} className={TINTS[faults[id]]}>
          <Th scope="row" className="sm:w-2/5">
            <TextLink href={elementPath(record, id)} className="mr-2 font-mono">
              {id}
            </TextLink>{" "}
            <span className="font-normal max-sm:block">{name}</span>
          </Th>
          <Td>
            <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
              {value === "" ? (
                <span className="text-muted italic">blank</span>
              ) : (
                <code
                  className={`text-sm whitespace-pre-wrap ${value.length > LONGEST_UNBROKEN ? "max-w-64 wrap-anywhere" : ""}`}
                >
                  {value}
                </code>
              )}
              {faults[id] && <SeverityTag severity={faults[id]} />}
              {masked && <Tag icon="lock">Masked</Tag>}
              {derived && (
                <Tag tone="info" icon={null}>
                  Derived
                </Tag>
              )}
            </div>
          </Td>
          <Td className="min-w-28">{meaning}</Td>
          {columns && (
            <Td numeric nowrap className="text-muted">
              {[...new Set(columns)].join("–")}
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}
