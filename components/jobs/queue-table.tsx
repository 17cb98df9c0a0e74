import type { ReactElement } from "react";
import { formatNumber, Table, Td, Th } from "@/components/ui";
import type { QueueHealth } from "@/lib/runtime/worker/get-job-health";

const HEADINGS = ["Waiting", "Longest wait", "Running", "Finished", "Failed", "Usual time"];

export function QueueTable({ queues }: { queues: QueueHealth[] }): ReactElement {
  return (
    <Table
      caption="Queues"
      head={
        <>
          <Th>Queue</Th>
          {HEADINGS.map((heading) => (
            <Th key={heading} numeric>
              {heading}
            </Th>
          ))}
        </>
      }
    >
      {queues.map((queue) => (
        <tr key={queue.name}>
          <Th scope="row" nowrap>
            {queue.label}
          </Th>
          <Td numeric>{formatNumber(queue.waiting)}</Td>
          <Td numeric nowrap>
            {formatSeconds(queue.longestWaitSeconds)}
          </Td>
          <Td numeric>{formatNumber(queue.running)}</Td>
          <Td numeric>{formatNumber(queue.completed)}</Td>
          <Td numeric>{formatNumber(queue.failed)}</Td>
          <Td numeric nowrap>
            {formatSeconds(queue.medianSeconds)}
          </Td>
        </tr>
      ))}
    </Table>
  );
}

function formatSeconds(seconds: number | null): string {
  if (seconds === null) return "–";
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${formatNumber(Math.round(seconds / 60))} min`;
}
