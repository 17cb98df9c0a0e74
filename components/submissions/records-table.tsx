import type { ReactElement } from "react";
import { Table, Tag, Td, TextLink, Th, formatNumber } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { RecordEntry } from "@/lib/features/results/queries/record-entry";
import { describeRecordCode } from "./describe-record-code";

interface RecordsTableProps {
  rules: Rulebook;
  caption: string;
  records: readonly (RecordEntry & { values?: Record<string, string> })[];
  pathOf(record: RecordEntry): string;
  showType?: boolean;
  showCollege?: boolean;
}

export function RecordsTable({
  rules,
  caption,
  records,
  pathOf,
  showType,
  showCollege,
}: RecordsTableProps): ReactElement {
  const elements = [...new Set(records.flatMap(({ values = {} }) => Object.keys(values)))];
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Record</Th>
          {showType && <Th>Type</Th>}
          {elements.map((element) => (
            <Th key={element}>{element}</Th>
          ))}
          <Th>Status</Th>
          <Th numeric>Findings</Th>
          {showCollege && <Th>College</Th>}
          <Th>File</Th>
          <Th numeric>Line</Th>
        </>
      }
    >
      {records.map((entry) => (
        <tr key={`${entry.record} ${entry.ordinal}`}>
          <Th scope="row" className="min-w-48">
            <TextLink href={pathOf(entry)}>{entry.label || `Line ${entry.line}`}</TextLink>
          </Th>
          {showType && <Td>{describeRecordCode(rules, entry.record)}</Td>}
          {elements.map((element) => (
            <Td key={element} nowrap className="font-mono">
              {entry.values?.[element] || <span className="font-sans text-muted">blank</span>}
            </Td>
          ))}
          <Td>
            <RecordTag rejected={entry.rejected} />
          </Td>
          <Td numeric>{formatNumber(entry.findingCount)}</Td>
          {showCollege && <Td>{entry.college}</Td>}
          <Td className="text-muted">{entry.file}</Td>
          <Td numeric>{entry.line}</Td>
        </tr>
      ))}
    </Table>
  );
}

export function RecordTag({ rejected }: { rejected: boolean }): ReactElement {
  return rejected ? <Tag tone="danger">Rejected</Tag> : <Tag tone="success">Accepted</Tag>;
}
