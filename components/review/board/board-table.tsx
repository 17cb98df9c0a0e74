import type { ReactElement } from "react";
import { formatDate, formatNumber, SortableTh, Table, Tag, Td, TextLink, Th, withQuery } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";
import type { BoardQuery, BoardSort } from "@/lib/features/review/board/get-board";
import { boardPath, receiptPath } from "../paths";
import { StatusTag } from "../status-tag";
import { EarlierVersions } from "../earlier-versions";

const COLUMNS: { sort: BoardSort; label: string; numeric?: true }[] = [
  { sort: "name", label: "College" },
  { sort: "status", label: "Status" },
  { sort: "sent", label: "Newest version" },
  { sort: "records", label: "Records", numeric: true },
  { sort: "errors", label: "Errors", numeric: true },
  { sort: "warnings", label: "Warnings", numeric: true },
  { sort: "due", label: "Due" },
];

interface BoardTableProps {
  windowId: string;
  rows: readonly Standing[];
  query: BoardQuery;
}

export function BoardTable({ windowId, rows, query }: BoardTableProps): ReactElement {
  const headings = COLUMNS.map(({ sort, label, numeric }) => {
    const sorted = sort === query.sort ? (query.order ?? "ascending") : undefined;
    const descendsNext = sorted ? sorted === "ascending" : numeric || sort === "sent";
    const href = boardPath(windowId, { ...query, sort, order: descendsNext ? "descending" : undefined });
    return (
      <SortableTh key={sort} href={href} sorted={sorted} numeric={numeric}>
        {label}
      </SortableTh>
    );
  });
  return (
    <Table
      caption="Colleges"
      head={
        <>
          {headings}
          <Th className="leading-6">Receipt</Th>
        </>
      }
    >
      {rows.map((standing) => (
        <BoardRow key={standing.organization.id} standing={standing} />
      ))}
    </Table>
  );
}

function BoardRow({ standing }: { standing: Standing }): ReactElement {
  const { organization, submission, counts, certification } = standing;
  const byDistrict = submission !== null && submission.senderId !== organization.id;
  const path = submission && withQuery(`/submissions/${submission.id}`, { college: byDistrict && organization.code });
  const details = [organization.code, organization.districtName, !standing.required && "need not report"];
  return (
    <tr>
      <Th scope="row" className="min-w-44">
        {path ? <TextLink href={path}>{organization.name}</TextLink> : organization.name}
        <p className="font-normal text-muted">{details.filter(Boolean).join(" · ")}</p>
      </Th>
      <Td>
        <div className="flex flex-wrap gap-1.5">
          <StatusTag status={standing.status} late={standing.late} />
          {standing.waiversRequested > 0 && <Tag tone="info">Asks for a waiver</Tag>}
        </div>
        {standing.verdict === "partly_accepted" && <p className="text-muted">Some records left out</p>}
        <EarlierVersions standing={standing} />
      </Td>
      <Td nowrap>
        {submission && (
          <>
            Version {submission.version}
            {byDistrict && ", by the district"}
            <p className="text-muted">{formatDate(submission.sentAt)}</p>
          </>
        )}
      </Td>
      <Td numeric>{counts && formatNumber(counts.recordsRead)}</Td>
      <Td numeric>{counts && formatNumber(counts.errors)}</Td>
      <Td numeric>{counts && formatNumber(counts.warnings)}</Td>
      <Td nowrap>
        {formatDate(standing.dueOn)}
        {standing.extended && <p className="text-muted">Extended</p>}
      </Td>
      <Td nowrap>
        {submission && certification && (
          <TextLink href={receiptPath(submission.id, certification.receipt)}>{certification.receipt}</TextLink>
        )}
      </Td>
    </tr>
  );
}
