import type { ReactElement } from "react";
import { formatNumber, Table, Tag, Td, Th } from "@/components/ui";
import type { CountedGap } from "@/lib/features/state-reports/list-gaps";
import { keyOfGap, sayGap } from "@/lib/states/california/reconcile/find-gaps";

const MOST_SHOWN = 200;

export function GapsTable({ gaps }: { gaps: readonly CountedGap[] }): ReactElement {
  return (
    <>
      <Table
        caption="Gaps"
        head={
          <>
            <Th>What the state rejected</Th>
            <Th numeric>Errors</Th>
            <Th>Reported by</Th>
            <Th>In the draft</Th>
          </>
        }
      >
        {gaps.slice(0, MOST_SHOWN).map((gap) => (
          <tr key={keyOfGap(gap)}>
            <Th scope="row" wide className="wrap-anywhere">
              {sayGap(gap)}
              <span className="block font-normal text-muted">First seen in term {gap.term}</span>
            </Th>
            <Td numeric>{formatNumber(gap.count)}</Td>
            <Td>{gap.senders.length > 3 ? `${gap.senders.length} colleges and districts` : gap.senders.join(", ")}</Td>
            <Td>{gap.plain ? <Tag tone="success">As a rule</Tag> : <Tag icon={null}>Listed only</Tag>}</Td>
          </tr>
        ))}
      </Table>
      {gaps.length > MOST_SHOWN && (
        <p className="text-muted">And {formatNumber(gaps.length - MOST_SHOWN)} rarer ones.</p>
      )}
    </>
  );
}
