import type { ReactElement, ReactNode } from "react";
import { editPath } from "@/components/dictionary/paths";
import { Table, Td, TextLink, Th } from "@/components/ui";
import type { OverrideView } from "@/lib/features/windows/describe-override";

interface OverridesTableProps {
  overrides: readonly OverrideView[];
  action?(override: OverrideView): ReactNode;
}

export function OverridesTable({ overrides, action }: OverridesTableProps): ReactElement {
  return (
    <Table
      caption="Changed edits"
      head={
        <>
          <Th>Edit</Th>
          <Th>Change</Th>
          <Th>Reason</Th>
          {action && <Th>Undo</Th>}
        </>
      }
    >
      {overrides.map((override) => (
        <tr key={override.edit}>
          <Th scope="row" wide>
            <TextLink href={editPath(override.edit)}>{override.edit}</TextLink>
            <p className="font-normal text-muted">{override.rule}</p>
          </Th>
          <Td wide>{override.change}</Td>
          <Td wide className="whitespace-pre-wrap">
            {override.reason}
          </Td>
          {action && <Td>{action(override)}</Td>}
        </tr>
      ))}
    </Table>
  );
}
