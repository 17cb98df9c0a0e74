import type { ReactElement } from "react";
import { Table, Tag, Td, TextLink, Th } from "@/components/ui";
import type { RecordType, RuleSet } from "@/lib/engine/rules/model";
import { uncheckedElements } from "@/lib/engine/validation/coverage";
import { elementPath, recordPath } from "./paths";

function Unchecked({ type }: { type: RecordType }): ReactElement | null {
  const elements = type.complete ? [] : uncheckedElements(type);
  if (elements.length === 0) return null;
  return (
    <p className="flex flex-wrap items-center gap-x-3">
      A wrong value may pass in:
      {elements.map(({ id, name }) => (
        <TextLink key={id} href={elementPath(type.code, id)} title={name} className="py-1 font-mono wrap-anywhere">
          {id}
        </TextLink>
      ))}
    </p>
  );
}

export function CoverageTable({ ruleSet }: { ruleSet: RuleSet }): ReactElement {
  return (
    <Table
      caption={`How fully ${ruleSet.name}’s records are checked`}
      head={
        <>
          <Th>Record</Th>
          <Th>How far the checks go</Th>
        </>
      }
    >
      {ruleSet.recordTypes
        .filter(({ reference }) => !reference)
        .map((type) => (
          <tr key={type.code}>
            <Th scope="row" className="w-1/4 min-w-24 wrap-anywhere">
              <TextLink href={recordPath(type.code)} className="inline-block min-w-6 py-1">
                {type.code}
              </TextLink>
              <span className="block font-normal">{type.name}</span>
            </Th>
            <Td className="space-y-1">
              {type.complete ? <Tag tone="success">All published edits</Tag> : <Tag tone="warning">Only some</Tag>}
              <p className="text-muted">{type.coverage}</p>
              <Unchecked type={type} />
            </Td>
          </tr>
        ))}
    </Table>
  );
}
