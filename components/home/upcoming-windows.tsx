import type { ReactElement } from "react";
import { Section, Table, Td, Th } from "@/components/ui";
import type { StaffWindow } from "@/lib/features/review/list-staff-windows";
import { formatDate } from "@/lib/shared/days";

export function UpcomingWindows({ entries }: { entries: readonly StaffWindow[] }): ReactElement | null {
  if (entries.length === 0) return null;
  return (
    <Section title="Opening later">
      <Table
        caption="Windows that take no files yet"
        head={
          <>
            <Th>Window</Th>
            <Th>Opens</Th>
            <Th>Due</Th>
          </>
        }
      >
        {entries.map(({ window, standing }) => (
          <tr key={window.id}>
            <Th scope="row">{window.title}</Th>
            <Td nowrap>{formatDate(window.opensOn)}</Td>
            <Td nowrap>{formatDate(standing.dueOn)}</Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
