import type { ReactElement } from "react";
import { Table, Tag, Td, TextLink, Th } from "@/components/ui";
import { ruleSetOfRecord } from "@/lib/engine/rules/lookup";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import { capitalize, describeCheck, describeColumns, describePeriod } from "./describe";
import { elementPath } from "./paths";

export function LayoutTable({ rules, type }: { rules: Rulebook; type: RecordType }): ReactElement {
  const dictionary = ruleSetOfRecord(rules, type.code);
  const fixed = type.format === "fixed";
  const classified = type.elements.some(({ classification }) => classification);
  return (
    <Table
      caption={`Elements of ${type.code}`}
      head={
        <>
          <Th>Element</Th>
          <Th>Name</Th>
          {fixed && <Th>Columns</Th>}
          <Th>{fixed ? "Picture" : "Type"}</Th>
          <Th>Field check</Th>
          {classified && <Th>Classification</Th>}
        </>
      }
    >
      {type.elements.map((element) => (
        <tr key={element.start} className={element.unused ? "text-muted" : undefined}>
          <Th scope="row" nowrap>
            <TextLink href={elementPath(type.code, element.id)}>{element.id}</TextLink>
          </Th>
          <Td className="min-w-44">
            <span className="mr-2">{capitalize(element.name)}</span>
            {type.key.includes(element.id) && <Tag icon={null}>Key</Tag>}
            <p className="text-muted">{describePeriod(dictionary, element)}</p>
          </Td>
          {fixed && (
            <Td nowrap className="tabular-nums">
              {describeColumns(element)}
            </Td>
          )}
          <Td nowrap className="font-mono">
            {element.picture}
          </Td>
          <Td nowrap>{describeCheck(type, element)}</Td>
          {classified && <Td nowrap>{element.classification}</Td>}
        </tr>
      ))}
    </Table>
  );
}
