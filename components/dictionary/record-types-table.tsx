import type { ReactElement } from "react";
import { Table, Tag, Td, TextLink, Th } from "@/components/ui";
import type { RecordType } from "@/lib/engine/rules/model";
import { recordPath } from "./paths";

interface RecordTypesTableProps {
  caption: string;
  types: readonly RecordType[];
  requiredFiles?: readonly string[];
}

export function RecordTypesTable({ caption, types, requiredFiles = [] }: RecordTypesTableProps): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th className="sm:w-56">Code</Th>
          <Th>What it holds</Th>
          <Th numeric className="max-sm:hidden">
            Elements
          </Th>
        </>
      }
    >
      {types.map((type) => (
        <tr key={type.code}>
          <Th scope="row" nowrap>
            <TextLink href={recordPath(type.code)} className="inline-block min-w-6">
              {type.code}
            </TextLink>
          </Th>
          <Td>
            <span className="mr-2 font-medium">{type.name}</span>
            {requiredFiles.includes(type.code) && <Tag icon={null}>Required</Tag>}
            <p className="text-muted">{type.description}</p>
          </Td>
          <Td numeric className="max-sm:hidden">
            {type.elements.filter(({ unused }) => !unused).length}
          </Td>
        </tr>
      ))}
    </Table>
  );
}
