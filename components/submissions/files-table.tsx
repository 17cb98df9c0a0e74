import type { ReactElement } from "react";
import { Disclosure, Section, Table, Tag, Td, Th, fold, formatCount, formatNumber } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { FileSummary, Summary } from "@/lib/engine/validation/types";
import { describeRecordCode } from "./describe-record-code";
import { FindingCount } from "./finding-count";
import type { FindingsLink } from "./findings-link";

const ROOM = 12;

export function FilesTable({
  rules,
  summary,
  FindingsLink,
}: {
  rules: Rulebook;
  summary: Summary;
  FindingsLink?: FindingsLink;
}): ReactElement | null {
  if (summary.files.length === 0) return null;
  const byName = [...summary.files.entries()].sort(([, a], [, b]) => a.name.localeCompare(b.name));
  const groups = summary.colleges.flatMap((part) => part.groups);
  const findingsIn = (index: number): number =>
    groups.reduce((sum, group) => sum + (group.fileIndex === index ? group.count : 0), 0);
  const { shown, folded } = fold(byName, ROOM, ([index, file]) => !file.readable || findingsIn(index) > 0);
  const table = (caption: string, files: typeof byName): ReactElement => (
    <Table
      caption={caption}
      head={
        <>
          <Th>File</Th>
          <Th>Holds</Th>
          <Th numeric>Read</Th>
          <Th numeric>Accepted</Th>
          <Th numeric>Rejected</Th>
          <Th numeric>Findings</Th>
        </>
      }
    >
      {files.map(([index, file]) => (
        <tr key={index}>
          <Th scope="row" className="min-w-36 wrap-anywhere">
            {file.name}
          </Th>
          <Td className="min-w-48">
            <Contents rules={rules} file={file} />
          </Td>
          <Td numeric>{formatNumber(file.accepted + file.rejected)}</Td>
          <Td numeric>{formatNumber(file.accepted)}</Td>
          <Td numeric className={file.rejected > 0 ? "font-semibold text-danger" : undefined}>
            {formatNumber(file.rejected)}
          </Td>
          <Td numeric>
            <FindingCount
              count={findingsIn(index)}
              filter={{ file: file.name }}
              of={file.name}
              FindingsLink={FindingsLink}
            />
          </Td>
        </tr>
      ))}
    </Table>
  );
  return (
    <Section title="Files">
      {table("Records in each file", shown)}
      {folded.length > 0 && (
        <Disclosure summary={`${folded.length} more files, with no findings`}>
          {table("Records in the other files", folded)}
        </Disclosure>
      )}
    </Section>
  );
}

function Contents({ rules, file }: { rules: Rulebook; file: FileSummary }): ReactElement {
  const held = Object.entries(file.records).filter(([, { read }]) => read > 0);
  return (
    <>
      {!file.readable && <Tag tone="danger">Could not be read</Tag>}
      {held.map(([code, { read }]) => (
        <p key={code}>
          {describeRecordCode(rules, code)}{" "}
          <span className="text-muted">
            ({code}
            {held.length > 1 && `, ${formatNumber(read)}`})
          </span>
        </p>
      ))}
      {file.replaced > 0 && (
        <p className="text-muted">{formatCount(file.replaced, "record")} replaced by a newer file</p>
      )}
      {file.readable && held.length === 0 && file.replaced === 0 && <p className="text-muted">No records</p>}
    </>
  );
}
