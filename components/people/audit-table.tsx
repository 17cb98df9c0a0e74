import type { ReactElement } from "react";
import { formatDateTime, Table, Td, Th } from "@/components/ui";
import type { AuditEntryView } from "@/lib/access/search-audit";

const CHANNELS: Record<string, string> = { portal: "Portal", api: "API token", system: "On the server" };

interface AuditTableProps {
  entries: readonly AuditEntryView[];
  organizationNames: Readonly<Record<string, string>>;
}

export function AuditTable({ entries, organizationNames }: AuditTableProps): ReactElement {
  return (
    <Table
      caption="Audit entries"
      head={
        <>
          <Th>When</Th>
          <Th>What</Th>
          <Th>Who</Th>
          <Th>College</Th>
        </>
      }
    >
      {entries.map((entry) => (
        <tr key={entry.id}>
          <Td className="min-w-28 sm:whitespace-nowrap">{formatDateTime(entry.at)}</Td>
          <Td wide className="wrap-anywhere">
            {entry.summary}
            <div className="font-mono text-xs text-muted">{entry.action}</div>
          </Td>
          <Td nowrap>
            {entry.actorEmail ?? (entry.via === "system" ? "Termgate" : "Not signed in")}
            <div className="text-xs text-muted">
              {[CHANNELS[entry.via], entry.address].filter(Boolean).join(", from ")}
            </div>
          </Td>
          <Td className="min-w-36">{entry.organizationId && organizationNames[entry.organizationId]}</Td>
        </tr>
      ))}
    </Table>
  );
}
