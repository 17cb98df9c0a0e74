import type { ReactElement } from "react";
import { formatDateTime, formatPercent, Table, Tag, Td, Th } from "@/components/ui";
import type { UnfinishedResult } from "@/lib/features/submissions/validating/list-unfinished-results";
import { ValidationName } from "./validation-name";

export function RunningValidations({ validations }: { validations: UnfinishedResult[] }): ReactElement {
  return (
    <Table
      caption="Validations under way"
      head={
        <>
          <Th>Submission</Th>
          <Th>Queued</Th>
          <Th>Status</Th>
          <Th numeric>Attempts</Th>
        </>
      }
    >
      {validations.map((validation) => (
        <tr key={validation.id}>
          <Th scope="row" wide>
            <ValidationName validation={validation} />
          </Th>
          <Td nowrap>{formatDateTime(validation.createdAt)}</Td>
          <Td>
            {validation.state === "running" ? (
              <Tag tone="info">Running, {formatPercent(validation.progress, 0)}</Tag>
            ) : (
              <Tag>Waiting</Tag>
            )}
          </Td>
          <Td numeric>{validation.attempts}</Td>
        </tr>
      ))}
    </Table>
  );
}
