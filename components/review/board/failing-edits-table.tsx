import type { ReactElement } from "react";
import { editPath } from "@/components/dictionary/paths";
import { Disclosure, formatNumber, SeverityTag, Table, Td, TextLink, Th, withQuery } from "@/components/ui";
import type { FailingCollege, FailingEdit } from "@/lib/features/review/board/rank-failing-edits";

const SHOWN_AT_FIRST = 3;

export function FailingEditsTable({
  edits,
  reported,
}: {
  edits: readonly FailingEdit[];
  reported: number;
}): ReactElement {
  return (
    <Table
      caption="Edits that fail most"
      head={
        <>
          <Th>Edit</Th>
          <Th>Severity</Th>
          <Th numeric>Colleges</Th>
          <Th numeric>Findings</Th>
          <Th>Where, with the number of findings</Th>
        </>
      }
    >
      {edits.map(({ edit, rule, severity, findings, colleges }) => (
        <tr key={`${edit} ${severity}`}>
          <Th scope="row" wide className="w-2/5">
            <TextLink href={editPath(edit)}>{edit}</TextLink>
            <p className="font-normal text-muted">{rule}</p>
          </Th>
          <Td>
            <SeverityTag severity={severity} />
          </Td>
          <Td numeric nowrap>
            {formatNumber(colleges.length)} of {formatNumber(reported)}
          </Td>
          <Td numeric>{formatNumber(findings)}</Td>
          <Td wide>
            <Colleges edit={edit} colleges={colleges.slice(0, SHOWN_AT_FIRST)} />
            {colleges.length > SHOWN_AT_FIRST && (
              <Disclosure summary={`${colleges.length - SHOWN_AT_FIRST} more`}>
                <Colleges edit={edit} colleges={colleges.slice(SHOWN_AT_FIRST)} />
              </Disclosure>
            )}
          </Td>
        </tr>
      ))}
    </Table>
  );
}

function Colleges({ edit, colleges }: { edit: string; colleges: readonly FailingCollege[] }): ReactElement {
  return (
    <ul>
      {colleges.map(({ college, name, submissionId, findings }) => (
        <li key={college} className="flex min-h-6 justify-between gap-4">
          <TextLink href={withQuery(`/submissions/${submissionId}/findings`, { edit, college })}>{name}</TextLink>
          <span className="tabular-nums">{formatNumber(findings)}</span>
        </li>
      ))}
    </ul>
  );
}
