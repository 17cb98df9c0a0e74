import type { ReactElement } from "react";
import { formatFigure, formatShare } from "@/components/charts/format-figure";
import { submissionPath } from "@/components/submissions/paths";
import { Table, Tag, Td, TextLink, Th } from "@/components/ui";
import { shareOf } from "@/lib/features/reports/suppress";
import type { ProviderLine } from "@/lib/features/reports/washington/get-state-summary";

export function ProvidersTable({ providers }: { providers: readonly ProviderLine[] }): ReactElement {
  return (
    <Table
      caption="Providers in the state summary"
      head={
        <>
          <Th>Provider</Th>
          <Th>Counted from</Th>
          <Th numeric>Participants</Th>
          <Th numeric>With a level gain</Th>
          <Th numeric>Share</Th>
        </>
      }
    >
      {providers.map(({ code, name, submissionId, version, result, isSnapshot, participants, gains }) => (
        <tr key={code}>
          <Th scope="row">
            <TextLink href={submissionPath(submissionId, "summary", { result })}>
              {name} ({code})
            </TextLink>
          </Th>
          <Td nowrap>
            <span className="mr-2">Version {version}</span>
            {isSnapshot ? <Tag tone="success">Snapshot</Tag> : <Tag>Not yet approved</Tag>}
          </Td>
          <Td numeric>{formatFigure(participants)}</Td>
          <Td numeric>{formatFigure(gains)}</Td>
          <Td numeric>{formatShare(shareOf(gains, participants))}</Td>
        </tr>
      ))}
    </Table>
  );
}
